import { defineProfile } from "cockpit";
import bindings from "./bindings.ts";
import desktop from "./desktop.ts";
import { panel } from "./panel.ts";

export default defineProfile({
  description: "A USB yoke with pedals and a throttle, for Google Earth's flight simulator and the others",
  panel,
  bindings: [desktop, bindings],
});
