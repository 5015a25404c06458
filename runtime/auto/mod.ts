/** With `profile = "auto"`, follows the aircraft that is loaded. @module */
import { computed } from "@preact/signals-core";
import { effect } from "../api/signals.ts";
import { defineTool } from "../api/tool.ts";

export { candidatesOf } from "./candidates.ts";

export default defineTool({
  name: "auto",
  description: 'with profile = "auto", goes over to the profile for the aircraft that is loaded',
  followsReloads: true,
  start(context) {
    const { cockpit, flags, log, signal } = context;
    if (flags.profile !== undefined && flags.profile !== "auto") return;
    // It starts afresh when an edit changes the lists, and not when it has itself changed the profile.
    const lists = computed(() => JSON.stringify(cockpit.choices));
    const stop = effect(() => {
      if (lists.value === undefined) return;
      const ending = new AbortController();
      import("./follower.ts")
        .then(({ followAircraft }) => (ending.signal.aborted ? undefined : followAircraft(context, ending.signal)))
        .catch((error: Error) => log.error(error.message));
      return () => ending.abort();
    });
    signal.addEventListener("abort", stop);
  },
});
