import { defineProfile } from "cockpit";
import bindings from "./bindings/mod.ts";
import { panel } from "./panel/mod.ts";

export default defineProfile({
  description: "Beechcraft Baron 58: a whole twin-engine panel on one Mega",
  panel,
  bindings: [bindings],
});
