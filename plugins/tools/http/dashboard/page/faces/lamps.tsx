import type { VNode } from "preact";
import { clamp, type Props } from "./shared.ts";

export function Lamp({ info, state, face }: Props<"lamp">): VNode {
  const lit = Boolean(state.measured ?? (state.text === "dark" ? false : state.value));
  return (
    <span
      class={`lamp ${face.colour}${lit ? " lit" : ""}`}
      role="img"
      aria-label={`${info.label}: ${lit ? "lit" : "dark"}`}
    >
      {info.label}
    </span>
  );
}

export function Glow({ info, state, face }: Props<"glow">): VNode {
  const [low, high] = face.range;
  const share = clamp((Number(state.value ?? low) - low) / (high - low));
  return (
    <span class="glow" role="img" aria-label={`${info.label}: ${Math.round(100 * share)} %`}>
      <i style={{ opacity: share }} />
      <span>{Math.round(100 * share)} %</span>
    </span>
  );
}
