import { defineProfile } from "cockpit";
import bindings from "./bindings.ts";
import { panel } from "./panel.ts";

export default defineProfile({
  description: "BAe Hawk: the real RPM gauge, engine and flap gauges, gear and warnings",
  panel,
  bindings: [bindings],
});
