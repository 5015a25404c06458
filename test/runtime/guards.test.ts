// What keeps commands from a simulator that should not get them, and its old values from the outputs.
import { expect, test } from "bun:test";
import { createLog } from "../../runtime/api/log.ts";
import { SimLink } from "../../runtime/run/sim_link.ts";
import { SimNames } from "../../runtime/run/sim_names.ts";
import { onCleanup } from "../support/cleanup.ts";

/** A cockpit for the Hawk, on a simulator that the test plays. */
function played() {
  const [sent, setters, sim] = [[], new Map(), {}];
  const plugin = {
    aircraft: "aircraft",
    valueName: (name) => name,
    async connect(session) {
      sim.session = session;
      session.onValue((name, set) => setters.set(name, set));
      session.onCommand(({ name }) => sent.push(name));
      session.onHold(({ name }) => void sent.push(`hold ${name}`));
    },
  };
  const link = new SimLink(
    { plugin, aircraft: ["hawk"] },
    createLog(() => {}, ""),
  );
  const names = new SimNames(link);
  const [gear, speed] = [names.action({ name: "gear" }), names.value("speed")];
  link.activate(names, []);
  const stopping = new AbortController();
  const running = link.run(stopping.signal);
  onCleanup(() => {
    stopping.abort();
    return running;
  });
  const set = (name, value) => setters.get(name)(value);
  /** Works the control in both ways, and gives what got through and what the outputs see. */
  function look() {
    gear();
    gear.hold();
    return [sent.splice(0), speed.known ? speed.value : undefined];
  }
  sim.session.ready("up");
  return { link, session: sim.session, set, look };
}

const OPEN = [["gear", "hold gear"], 100];
const SHUT = [[], undefined];

test("nothing passes either way until the aircraft is named, or while it is another, and nothing is sent late", () => {
  const { set, look } = played();
  set("speed", 100);
  expect(look()).toEqual(SHUT);
  set("aircraft", "Hawk");
  expect(look()).toEqual(OPEN);
  set("aircraft", "c172p");
  set("speed", 90);
  expect(look()).toEqual(SHUT);
});

test.each([
  ["goes to its menu", ({ session }) => session.waiting("in a menu"), SHUT],
  ["is lost", ({ session }) => session.lose("gone"), SHUT],
  ["sends what is not a number", ({ set }) => set("speed", Number.NaN), [OPEN[0], undefined]],
  ["has passed to a reloaded cockpit", ({ link }) => link.activate(new SimNames(link), []), [[], 100]],
])("once the simulator %s, nothing false gets through", (_, happen, after) => {
  const flight = played();
  flight.set("aircraft", "Hawk");
  flight.set("speed", 100);
  expect(flight.look()).toEqual(OPEN);
  happen(flight);
  expect(flight.look()).toEqual(after);
});
