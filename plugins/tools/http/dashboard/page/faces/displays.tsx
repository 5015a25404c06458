import type { VNode } from "preact";
import type { Props } from "./shared.ts";

/** From the point, bit 7, to G, bit 0. */
const SEGMENTS = ["M15.4 19.4v.2", "M3 1h6", "M11 2.8v5", "M11 12.2v5", "M3 19h6", "M1 12.2v5", "M1 2.8v5", "M3 10h6"];
const PITCH = 18.5;

export function Digits({ info, state, face: { patterns } }: Props<"digits">): VNode {
  const width = PITCH * patterns.length + 10;
  return (
    <svg
      class="digits"
      viewBox={`-9 -7 ${width} 34`}
      width={1.1 * width}
      role="img"
      aria-label={`${info.label}: ${state.value ?? "dark"}`}
    >
      {patterns.flatMap((pattern, place) =>
        SEGMENTS.map((path, bit) => (
          <path
            key={`${place} ${bit}`}
            d={path}
            class={pattern & (0x80 >> bit) ? "on" : undefined}
            transform={`translate(${PITCH * place} 0) skewX(-5)`}
          />
        )),
      )}
    </svg>
  );
}

export function Lcd({ state, face: { width, height } }: Props<"lcd">): VNode {
  const rows = String(state.value ?? "").split("\n");
  const text = Array.from({ length: height }, (_, row) => (rows[row] ?? "").padEnd(width)).join("\n");
  return <pre class="lcd">{text}</pre>;
}

export function Text({ state }: Props<"text">): VNode {
  return <output class="readout">{state.text ?? state.value?.toString() ?? "–"}</output>;
}
