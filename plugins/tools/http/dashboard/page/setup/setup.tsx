import type { VNode } from "preact";

export function Setup(): VNode {
  return <p class="empty">Edit the simulator and the boards in the rig.</p>;
}
