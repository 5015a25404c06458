/** Arduino boards that speak Firmata: with `firmware/panel`, or stock StandardFirmata. @module */
import { type Board, defineBoard, v, wholeBetween } from "cockpit";
import { learnerOf } from "cockpit/lib/learning";
import { Handover } from "cockpit/lib/parts";
import { allPins, MODELS, type ModelName, PinAllocator, type PlacedPart } from "cockpit/lib/pins";
import { sharedSearch } from "cockpit/lib/port_search";
import type { Driver } from "./driver.ts";
import { Finder } from "./finder.ts";
import { boardName } from "./naming.ts";

export { CURRENT_FIRMWARE, checkBoardName, type Identity, identify, nameBoard, nameTool } from "./naming.ts";

const OPENING_MS = 200;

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
    const search = sharedSearch(shared);
    const finder = shared<Finder>((before) => new Finder(search, before));
    const storedName = options.name ?? name;
    const model = MODELS[kind as ModelName];
    const placed = new PinAllocator(model).place(parts);
    finder.expect(storedName, name);
    const handover = new Handover(parts);
    const learner = learnerOf({ name, kind, shared });
    let driver: Driver | undefined;
    return {
      learning: { pins: () => allPins(model, placed), listen: learner.listen, blink: learner.blink },
      handover,
      placed,
      handOver: (next: Board & { handover: Handover; placed: readonly PlacedPart[] }) =>
        handover.to(next.handover, driver && ((diff) => driver?.rewire(next.placed, diff, virtual))),
      async connect(session) {
        driver = undefined;
        const board =
          port === undefined ? finder.find(session, storedName) : finder.at(session, port, storedName, options.baud);
        // johnny-five takes a while to load. It can do that while the board starts up, but must not hold up the port's opening.
        const loading = Promise.race([board, Bun.sleep(OPENING_MS)]).then(() => import("./driver.ts"));
        const [{ drive }, greeted] = await Promise.all([loading, board]);
        driver = await drive(session, greeted, { placed, model, learner });
      },
    };
  },
});
