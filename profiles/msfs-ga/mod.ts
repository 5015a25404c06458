import { defineProfile } from "cockpit";
import bindings from "./bindings.ts";
import { panel } from "./panel.ts";
import simconnect from "./simconnect.ts";

export default defineProfile({
  description: "A light aircraft: a touch radio and flight display, master caution and warning, and gear",
  panel,
  bindings: [bindings, simconnect],
});
