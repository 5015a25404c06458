import type { Range } from "cockpit";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { shareOf, ticksOf } from "./scale.ts";
import { brief, type Props, polar } from "./shared.ts";

/** Numbers nearer than this many degrees would touch. */
const CROWDED = 24;
const RADIUS = 51;

/** A needle's bare travel has no unit, and reads best in percent. */
function numbersOf({ points, numbers }: Props<"dial">["face"]): Range | undefined {
  const [low, high] = [points[0]?.[0], points.at(-1)?.[0]];
  return numbers ?? (low === 0 && (high === 1 || high === 65535) ? [0, 100] : undefined);
}

export function Dial({ info, state, face }: Props<"dial">): VNode {
  const { points, sweep, wrap } = face;
  const numbers = numbersOf(face);
  const angleOf = (share: number): number => share * sweep - (wrap ? 0 : sweep / 2);
  const [low, high] = [points[0]?.[0] ?? 0, points.at(-1)?.[0] ?? 1];

  const scale = useMemo(() => {
    const printed: readonly Range[] = numbers ? numbers.map((number, share) => [number, share]) : points;
    const ends: Range = numbers ?? [low, high];
    const { ticks, times } = ticksOf([Math.min(...ends), Math.max(...ends)], 7, wrap);
    let last = -Infinity;
    const marks = ticks.map(({ value, text }) => {
      const angle = angleOf(
        shareOf(
          printed.toSorted((a, b) => a[0] - b[0]),
          value,
        ),
      );
      const [inner, outer] = [polar(angle, RADIUS - (text ? 8 : 4)), polar(angle, RADIUS)];
      const fits = text !== undefined && Math.abs(angle - last) >= CROWDED;
      if (fits) last = angle;
      return (
        <g key={value}>
          <line class={text ? "major" : "minor"} x1={inner.x} y1={inner.y} x2={outer.x} y2={outer.y} />
          {fits && <text {...polar(angle, RADIUS - 15 - 1.3 * text.length)}>{text}</text>}
        </g>
      );
    });
    return { marks, times };
  }, [String([points, numbers, sweep])]);

  const known = typeof state.value === "number";
  const value = Number(state.measured ?? state.value ?? low);
  const within = wrap ? low + ((((value - low) % (high - low)) + high - low) % (high - low)) : value;
  const share = shareOf(points, within);
  // A needle that wraps takes the short way round.
  const turned = useRef(0);
  turned.current = angleOf(share) + (wrap ? 360 * Math.round((turned.current - angleOf(share)) / 360) : 0);
  const reading = numbers ? numbers[0] + share * (numbers[1] - numbers[0]) : within;
  const span = numbers ? numbers[1] - numbers[0] : high - low;
  const text = Math.abs(span) >= 20 ? String(Math.round(reading) + 0) : brief(Number(reading.toFixed(2)));

  return (
    <svg
      class={known ? "dial" : "dial unknown"}
      viewBox="-60 -60 120 120"
      role="img"
      aria-label={`${info.label}: ${known ? text : "no value"}`}
    >
      <circle class="bezel" r="58" />
      <circle class="glass" r="55" />
      {scale.times > 1 && <text class="times" y="-13">{`×${scale.times}`}</text>}
      <text class="reading" y={wrap ? 16 : 42}>
        {known ? text : "OFF"}
      </text>

      {scale.marks}
      <path
        class="needle"
        d={`M-2.2 8L-1.6 ${14 - RADIUS}L0 ${3 - RADIUS}L1.6 ${14 - RADIUS}L2.2 8Z`}
        style={{ rotate: `${turned.current}deg` }}
      />
      <circle class="hub" r="5" />
    </svg>
  );
}
