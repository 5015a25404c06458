/** Keys, a pointer and a joystick, for a simulator that takes nothing else. @module */
import { type Action, between, type Control, defineSim, defineTool, oneOf, type Value, v } from "cockpit";
import type { Options } from "./client.ts";
import type { AXES } from "./keys.ts";
import { controlSpec, parseCommand, parseRigCommand, valueName, valueType } from "./names.ts";

/** What a desktop binding gets as `sim`. */
export interface Desktop {
  /** Such as `g`, `{`, `Ctrl+Alt+A`, `Click` or `Button1`, or several with spaces between. A button's `hold` keeps the last down. */
  keys(text: string): Action;
  /** From 0 to 1, from the top left of the screen. */
  pointer(axis: "x" | "y"): Control;
  /** From -1 to 1. */
  axis(axis: (typeof AXES)[number]): Control;
  /** From 0 to 1: something that two keys move at a steady rate, taking `seconds` from stop to stop. */
  lever(lower: string, higher: string, seconds: number): Control;
  readonly hasJoystick: Value<boolean>;
  /** For the guard button. */
  readonly arm: Action;
  /** Give this to the kill switch's `sends`. */
  readonly killSwitch: { readonly on: Action; readonly off: Action; readonly state: Value<boolean> };
}

/** Keys, pointer and joystick, for any simulator that takes nothing else. */
export const desktop = defineSim({
  name: "desktop",
  nicknames: ["keyboard", "keys"],
  description: "keys, a pointer and a joystick, for any simulator",
  needs: ["input"],
  options: {
    /** Left out, it is the first of these that can be used. */
    via: v.optional(oneOf(["gadget", "uinput", "x11", "sendinput"])),
    /** X11's, such as ":0". */
    display: v.optional(v.string()),
    /** That of the PC which is typed on. */
    layout: v.optional(oneOf(["us", "uk", "de", "fr"]), "us"),
    /** The least milliseconds that a key is down. */
    hold: v.optional(between(5, 1000), 50),
    guard: v.optional(v.boolean(), false),
    /** The most keystrokes in half a minute. */
    mostKeys: v.optional(between(10, 10_000), 240),
  },
  prepare: async (options, { inputAllowed }): Promise<Options> => ({ ...options, allowed: inputAllowed }),
  valueName,
  valueType,
  command: parseRigCommand,
  control: controlSpec,
  api: (names, options): Desktop => ({
    keys: (text) => names.action(parseCommand(text, options)),
    pointer: (axis) => names.control(`pointer/${axis}`),
    axis: (axis) => names.control(`joystick/${axis}`),
    lever: (lower, higher, seconds) => names.control(`lever: ${lower} ${higher} ${seconds}`),
    hasJoystick: names.value("joystick") as Value<boolean>,
    // A getter, so that we can warn if the guard is on and no binding uses this.
    get arm() {
      return names.action({ name: "arm" });
    },
    killSwitch: {
      on: names.action({ name: "kill" }),
      off: names.action({ name: "resume" }),
      state: names.value("killed") as Value<boolean>,
    },
  }),
  connect: async (session) => (await import("./client.ts")).connect(session),
});

/** `cockpit gadget`. */
export const gadgetTool = defineTool({
  name: "gadget",
  description: "makes a Raspberry Pi a USB keyboard, pointer and joystick",
  commands: [
    {
      usage: "gadget <on|off>",
      description: "make this Pi a USB keyboard, pointer and joystick until it restarts; needs sudo",
      examples: ["gadget on", "gadget off"],
      run: async ([word = ""]) => (await import("./back_ends/gadget_setup.ts")).switchGadget(word),
    },
  ],
});
