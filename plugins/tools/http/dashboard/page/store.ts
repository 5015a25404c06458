// All that the page knows. A change redraws it at the next frame.
import type {
  BindingLine,
  DeviceInfo,
  DeviceState,
  Fault,
  GuideState,
  LinkInfo,
  Notice,
  TraceEntry,
  Update,
} from "../messages.ts";
import { connect } from "./connection.ts";

export const VIEWS = ["panel", "faults", "trace", "plot", "wiring", "setup"] as const;
export type View = (typeof VIEWS)[number];

export const PLOT_SECONDS = 60;
const MOST_PLOTS = 8;
const MOST_TRACED = 5000;
const TOAST_MS = 6000;

/** A device's value, or one of the simulator's. */
export interface Plot {
  readonly name: string;
  readonly of: "device" | "value";
  points: [at: number, value: number][];
}

export const store = {
  online: false,
  readOnly: true,
  view: "panel" as View,
  title: "Cockpit",
  isDemo: false,
  /** Counts the layouts that have come, one with each reload. */
  layouts: 0,
  devices: [] as readonly DeviceInfo[],
  valueNames: [] as readonly string[],
  states: new Map<string, DeviceState>(),
  pictures: new Map<string, Uint16Array>(),
  links: [] as readonly LinkInfo[],
  faults: [] as readonly Fault[],
  notices: [] as readonly Notice[],
  workings: null as Update["workings"],
  bindings: new Map<string, readonly BindingLine[]>(),
  values: new Map<string, unknown>(),
  plots: [] as Plot[],
  tracing: false,
  trace: [] as TraceEntry[],
  filter: "",
  inspected: undefined as string | undefined,
  guide: null as GuideState | null,
  toast: undefined as string | undefined,
};

/** The demo has no rig to save to. */
export const canEdit = (): boolean => !store.readOnly && !store.isDemo;

export const faultsOn = (id: string): Fault[] => store.faults.filter(({ devices }) => devices.includes(id));

let draw = (): void => {};
let due = false;
let toastTimer: number | undefined;

export function change(changes: Partial<typeof store> = {}): void {
  Object.assign(store, changes);
  if (due) return;
  due = true;
  requestAnimationFrame(() => {
    due = false;
    draw();
  });
}

export function onChange(redraw: () => void): void {
  draw = redraw;
  change();
}

/** Tells the runtime what this page wants, which it forgets with the connection. */
function subscribe(): void {
  send({ type: "trace", on: store.tracing });
  send({ type: "plot", names: store.plots.filter(({ of }) => of === "value").map(({ name }) => name) });
  send({ type: "bindings" });
  send({ type: "inspect", id: store.inspected ?? null });
}

export function setPlots(plots: Plot[]): void {
  change({ plots: plots.slice(-MOST_PLOTS) });
  subscribe();
}

export function addPlot(of: Plot["of"], name: string): void {
  setPlots([...store.plots.filter((plot) => plot.of !== of || plot.name !== name), { of, name, points: [] }]);
}

export function plotted({ of, name }: Plot): unknown {
  return store.online ? (of === "device" ? store.states.get(name)?.value : store.values.get(name)) : undefined;
}

/** Adds a point to each plot. What is not a number leaves a gap. */
export function sample(): void {
  const now = performance.now();
  for (const plot of store.plots) {
    const value = Number(plotted(plot) ?? Number.NaN);
    if (!Object.is(plot.points.at(-1)?.[1], value)) plot.points.push([now, value]);
    while (now - (plot.points[1]?.[0] ?? now) > 1000 * PLOT_SECONDS) plot.points.shift();
  }
}

export function followAddress(): void {
  const view = VIEWS.find((name) => location.hash === `#${name}`) ?? (store.isDemo ? "setup" : "panel");
  // Once begun, the trace goes on, so that a switch can be thrown on the panel and then looked up.
  change({ view, tracing: store.tracing || view === "trace", inspected: undefined });
  subscribe();
}

function onUpdate({ build, layout, devices, values, bindings, trace, refusal, ...rest }: Update): void {
  if (build && build !== document.documentElement.dataset.build) location.reload();
  if (layout) {
    change({ title: layout.title, devices: layout.devices, valueNames: layout.values, layouts: store.layouts + 1 });
    document.title = layout.isDemo ? "Welcome to Cockpit" : `${layout.title} · Cockpit`;
    if (layout.isDemo !== store.isDemo) {
      store.isDemo = layout.isDemo;
      if (!layout.isDemo) history.replaceState(null, "", "#panel");
      followAddress();
    }
    subscribe();
  }
  for (const [id, state] of Object.entries(devices ?? {})) store.states.set(id, state);
  if (values) store.values = new Map(Object.entries(values));
  if (bindings) store.bindings = new Map(Object.entries(bindings));
  if (trace) store.trace = [...store.trace, ...trace].slice(-MOST_TRACED);
  if (refusal) {
    store.toast = refusal;
    clearTimeout(toastTimer);
    toastTimer = window.setTimeout(() => change({ toast: undefined }), TOAST_MS);
  }
  change({ ...rest, online: true });
  sample();
}

export const send = connect({
  onUpdate,
  onPicture: (id, pixels) => change({ pictures: store.pictures.set(id, pixels) }),
  onLost() {
    change({ online: false, guide: null });
    sample();
  },
});
