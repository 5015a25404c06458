/** Boards that keep MobiFlight's firmware, and the devices that it has stored. @module */
import { type Board, defineBoard, v } from "cockpit";
import { learnerOf } from "cockpit/lib/learning";
import { Handover, type PartsDiff } from "cockpit/lib/parts";
import { sharedSearch } from "cockpit/lib/port_search";
import type { Driver } from "./driver.ts";
import { Finder } from "./finder.ts";
import { type BoardPart, type Request, requestsOf } from "./requests.ts";

export type { Info as MobiFlightInfo } from "./codec.ts";
/** @internal */
export { clearMobiFlight, describeMobiFlight, identifyMobiFlight } from "./greeting.ts";

interface MobiFlightBoard extends Board {
  readonly handover: Handover;
  readonly requests: readonly Request[];
}

const namesOf = (requests: readonly Request[]): string =>
  JSON.stringify(requests.map(({ name, owner }) => [name, owner]));

export default defineBoard({
  name: "mobiflight",
  description: "a board with MobiFlight's firmware, whose devices go by their names there",
  kinds: ["mobiflight"],
  needs: ["serial", "net"],
  options: {
    /** Its name in MobiFlight, if that is not its name in this cockpit. */
    name: v.optional(v.string()),
    /** Such as "SN-1a2-3b4". It counts for more than the name. */
    serial: v.optional(v.string()),
  },

  create({ name, kind, port, virtual, options, parts, shared }): MobiFlightBoard {
    const search = sharedSearch(shared);
    const finder = shared<Finder>((before) => new Finder(search, before));
    const wanted = {
      board: name,
      name: options.name ?? name,
      serial: options.serial || undefined,
      searched: port === undefined,
    };
    if (!virtual) finder.expect(wanted);
    const requests = requestsOf(parts);
    const handover = new Handover(parts);
    const learner = learnerOf({ name, kind, shared });
    let connected: { driver: Driver; signal: AbortSignal } | undefined;

    function rewire(next: readonly Request[], { added, removed, driven }: PartsDiff): (() => void) | undefined {
      const changed = added.length + removed.length > 0 || namesOf(next) !== namesOf(requests);
      // A virtual board's devices are those that the rig had when it connected.
      if (connected === undefined || connected.signal.aborted || (virtual && changed)) return undefined;
      const { driver } = connected;
      return () => {
        // Its last word would overrule a device that takes its output.
        if (changed) learner.endBlink();
        driver.rewire(next.map((request) => ({ ...request, part: driven.get(request.part) as BoardPart })));
      };
    }

    return {
      handover,
      requests,
      learning: {
        namesDevices: true,
        // A virtual board has whatever devices the rig names.
        pins: (part) => (virtual ? undefined : learner.pins(part)),
        listen: learner.listen,
        blink: learner.blink,
      },
      handOver: (next: MobiFlightBoard) => handover.to(next.handover, (diff) => rewire(next.requests, diff)),
      emulate: async (ends) =>
        (await import("./emulator.ts")).openEmulator(
          { name: wanted.name, serial: wanted.serial ?? "SN-000-000" },
          requests,
          ends,
        ),
      async connect(session) {
        connected = undefined;
        const [{ Driver, readConfig }, { namesAmong, serveLearner }] = await Promise.all([
          import("./driver.ts"),
          import("./learning.ts"),
        ]);
        const greeted = await (port === undefined ? finder.find(session, wanted) : finder.at(session, port, wanted));
        const config = await readConfig(greeted);
        const driver = new Driver(session, greeted, config, requests, virtual);
        connected = { driver, signal: session.signal };
        learner.pins = namesAmong(driver.devices);
        driver.onReady = () => serveLearner(learner, driver, session);
      },
    };
  },
});
