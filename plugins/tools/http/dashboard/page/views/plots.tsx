import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { isSwitch } from "../../messages.ts";
import { brief } from "../faces/shared.ts";
import { faceType } from "../faces/tile.tsx";
import { addPlot, change, PLOT_SECONDS, type Plot, plotted, sample, setPlots, store } from "../store.ts";

const SCROLL_MS = 200;

function Chart({ plot }: { plot: Plot }): VNode {
  const now = performance.now();
  const values = plot.points.map(([, value]) => value).filter(Number.isFinite);
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const x = (at: number): string => Math.max(0, 1000 - (now - at) / PLOT_SECONDS).toFixed(1);
  const y = (value: number): string => (high > low ? 96 - (92 * (value - low)) / (high - low) : 50).toFixed(1);
  // A value holds until the next, and an unknown one leaves a gap.
  const steps = plot.points.map(([at, value], index) => {
    if (!Number.isFinite(value)) return "";
    const start = Number.isFinite(plot.points[index - 1]?.[1]) ? "V" : `M${x(at)} `;
    return `${start}${y(value)}H${x(plot.points[index + 1]?.[0] ?? now)}`;
  });
  const state = plot.of === "device" ? store.states.get(plot.name) : undefined;
  const value = (state && isSwitch(state.face) ? state.text : plotted(plot)) ?? "no value";
  return (
    <section class="card chart">
      <div class="tools">
        <h2>{plot.name}</h2>
        <output>{typeof value === "number" ? Number(value.toPrecision(6)) : String(value)}</output>
        <button type="button" class="action" onClick={() => setPlots(store.plots.filter((other) => other !== plot))}>
          Remove
        </button>
      </div>
      <div class="graph">
        <span>{values.length > 0 && brief(high)}</span>
        <svg
          viewBox="0 0 1000 100"
          preserveAspectRatio="none"
          role="img"
          aria-label={`${plot.name} over the last minute`}
        >
          <path class="grid" d="M0 4H1000M0 50H1000M0 96H1000M250 0V100M500 0V100M750 0V100" />
          <path class="curve" d={steps.join("")} />
        </svg>
        <span>{values.length > 0 && brief(low)}</span>
        <small>
          <span>{PLOT_SECONDS} s ago</span>
          <span>now</span>
        </small>
      </div>
    </section>
  );
}

export function Plots(): VNode {
  useEffect(() => {
    const timer = setInterval(() => {
      sample();
      change();
    }, SCROLL_MS);
    return () => clearInterval(timer);
  }, []);
  const devices = store.devices.filter((device) => faceType(device) !== "none").map(({ id }) => id);
  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const name = String(new FormData(form).get("name")).trim();
    if (name !== "") addPlot(devices.includes(name) ? "device" : "value", name);
    form.reset();
  }
  return (
    <>
      <form class="card tools" onSubmit={onSubmit}>
        <input
          type="text"
          name="name"
          list="names"
          autocomplete="off"
          autocapitalize="off"
          aria-label="What to plot"
          placeholder="A device, or any value"
        />
        <datalist id="names">
          {[...store.valueNames, ...devices].map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        <button type="submit" class="action main">
          Plot
        </button>
      </form>
      {store.plots.map((plot) => (
        <Chart key={plot.of + plot.name} plot={plot} />
      ))}
    </>
  );
}
