/** Arduino boards that speak Firmata: ours with `firmware/panel`, or stock StandardFirmata. @module */
import { type Board, defineBoard, v, wholeBetween } from "cockpit";
import { Handover } from "cockpit/lib/parts";
import type { Rewire } from "./driver.ts";
import { Finder } from "./finder.ts";
import { MODELS, type ModelName } from "./models.ts";
import { boardName } from "./naming.ts";
import { planWiring, type Wired } from "./wiring/plan.ts";

export { CURRENT_FIRMWARE, checkBoardName, type Identity, identify, nameBoard, nameTool } from "./naming.ts";

export default defineBoard({
  name: "firmata",
  description: "an Arduino with Cockpit's panel firmware, or StandardFirmata for simple I/O",
  kinds: Object.keys(MODELS),
  // It has the most pins, and the board itself is asked when it connects.
  defaultKind: "mega",
  needs: ["serial", "net"],
  options: {
    /** The name stored on the board, if that is not its name in this cockpit. */
    name: v.optional(boardName),
    /** Left out, the usual rates are tried. */
    baud: v.optional(wholeBetween(300, 4_000_000)),
  },

  create({ name, kind, port, virtual, options, parts, shared }) {
    const finder = shared<Finder>((before) => new Finder(before));
    const storedName = options.name ?? name;
    const wired = planWiring(MODELS[kind as ModelName], parts);
    finder.expect(storedName, name);
    const handover = new Handover(parts);
    let rewire: Rewire | undefined;
    return {
      handover,
      wired,
      handOver: (next: Board & { handover: Handover; wired: readonly Wired[] }) =>
        handover.to(next.handover, rewire && ((change) => rewire?.(next.wired, change))),
      async connect(session) {
        rewire = undefined;
        // johnny-five takes a while to load, which it can do while the board starts up.
        const driver = import("./driver.ts");
        const board =
          port === undefined ? finder.find(session, storedName) : finder.at(session, port, storedName, options.baud);
        const [{ drive }, greeted] = await Promise.all([driver, board]);
        rewire = await drive(session, greeted, wired, virtual);
      },
    };
  },
});
