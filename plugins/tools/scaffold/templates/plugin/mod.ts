// A kind of device, to make your own: a lamp that lights above a limit. docs/developer/plugins.md says more.
// A running Cockpit has to be restarted to see a change here.
import { computed, defineDevice, v } from "cockpit";
import { feed, OUTPUT_OPTIONS, type Output, rigFeed, type Shown } from "cockpit/lib/devices";
import { level, pin } from "cockpit/lib/parts";

export default defineDevice({
  name: "NAME",
  description: "a lamp that lights above a limit",
  // What a rig or a profile may give it.
  options: { pin, limit: v.number(), ...OUTPUT_OPTIONS },
  // Lets a rig bind it, with `shows` and `power`.
  ...rigFeed,

  create(options, context): Shown<Output<number>> {
    const { current, shows } = feed<number>(context, options);
    // Undefined is "unknown", which leaves the lamp dark.
    const on = computed(() => (current.value === undefined ? undefined : current.value > options.limit));
    const { twin } = context.attach(level({ option: "pin", pin: options.pin }, { on, activeLow: false }));
    return {
      handle: { shows },
      value: () => on.value,
      text: () => (on.value ? "lit" : "dark"),
      measured: () => twin.value,
      face: () => ({ type: "lamp", colour: "red" }),
    };
  },
});
