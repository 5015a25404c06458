/** A TFT on a board with `firmware/display`. @module */
import { defineBoard, EXAMPLE_PORT, shellWord, v, wholeBetween } from "cockpit";
import { type Glass, keepsSession } from "cockpit/lib/parts";
import { claimPins, MODELS } from "./models.ts";

export default defineBoard({
  name: "display",
  description: "an ESP32 or a Mega with Cockpit's display firmware, for one screen",
  kinds: Object.keys(MODELS),
  needs: ["serial", "net"],
  options: { baud: v.optional(wholeBetween(9600, 4_000_000)) },

  create({ name, kind, port, options, parts }) {
    const model = MODELS[kind as keyof typeof MODELS];
    const [screen, ...others] = parts.toSorted(
      (a, b) => Number(b.part.type === "glass") - Number(a.part.type === "glass"),
    );
    const glass = screen?.part.type === "glass" ? (screen.part as Glass) : undefined;
    for (const { claims } of glass ? others : parts)
      claims.refuse(undefined, () => `board "${name}" drives one screen and nothing else. Put this on another board`);
    if (!screen || !glass)
      return { connect: async (session) => session.waiting("it has no screen yet. Add one as a device") };
    const pins = claimPins(model, glass, screen.claims);
    return {
      ...keepsSession(parts),
      emulate: async (ends) => (await import("./emulator.ts")).openEmulator(model, glass, ends),
      async connect(session) {
        if (port === undefined) {
          session.waiting(
            `a display stores no name, so give its port: --board ${shellWord(name)}=${EXAMPLE_PORT}, or port under [boards.${name}]`,
          );
          return;
        }
        const { drive } = await import("./driver.ts");
        await drive(session, { address: port, baud: options.baud ?? model.baud, model, glass, pins });
      },
    };
  },
});
