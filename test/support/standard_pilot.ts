// Works every standard name of FlightGear's c172p through the real program, with a rig that has a rule for each.
import { LIST } from "../../plugins/names/list.ts";
import { fly, rig } from "./cockpit.ts";
import { until } from "./until.ts";

const FIRST_WORD = /(?<![\w/.-])[a-z]\w*(?:\/[\w-]+)+/g;

function translationOf(name) {
  const { c172p, flightgear, otherwise } = LIST[name]?.translations ?? {};
  const translation = c172p ?? flightgear ?? otherwise;
  if (!translation || translation !== otherwise) return translation;
  const used = JSON.stringify(otherwise).match(FIRST_WORD) ?? [];
  return used.every((other) => other === name || translationOf(other)) && otherwise;
}

const having = (test) =>
  Object.keys(LIST).filter((name) => translationOf(name) && test(LIST[name].use, translationOf(name)));
const isPlain = (translation) => typeof translation === "string";

export const READ = having((use, how) => use !== "press" && (isPlain(how) || how.read));
export const SET = having(
  (use, how) => use === "set" && (isPlain(how) || how.set || how.on || how.toggle || how.positions),
);
export const PRESSED = having((use) => use === "press");
const ORDERS = [...SET, ...PRESSED];

/** The test tells the rig what to send through two properties of its own, so no board has to be emulated. */
const RIG = [
  "[values]",
  'order = "/test/order"',
  ...READ.map((name, index) => `v${index} = "${name}"`),
  ...ORDERS.flatMap((name, index) => [
    "[[rules]]",
    `if = "{/test/order} == ${index + 1}"`,
    `then = "${name}${SET.includes(name) ? "={/test/value}" : ""}"`,
  ]),
].join("\n");

export const near = (actual, wanted, within = 0.001) =>
  actual !== null && actual !== undefined && Math.abs(Number(actual) - wanted) <= within;

export class Pilot {
  /** What did not come true. A flight takes minutes to load, so one fault does not end it. */
  wrong = [];
  worked = new Set();

  constructor(sim) {
    this.sim = sim;
    this.cockpit = fly(["--sim", sim.flag], rig(RIG));
  }

  async values() {
    const { values } = await this.cockpit.state();
    return Object.fromEntries(READ.map((name, index) => [name, values[`v${index}`]]));
  }

  async read(name) {
    return (await this.values())[name];
  }

  async send(name, value) {
    if (!ORDERS.includes(name)) throw new Error(`the c172p has no ${name} to send`);
    if (value !== undefined) await this.sim.set("/test/value", value);
    for (const order of [ORDERS.indexOf(name) + 1, 0]) {
      await this.sim.set("/test/order", order);
      await this.cockpit.reaches(({ values }) => near(values.order, order));
    }
    this.worked.add(name);
  }

  /** Waits for `condition`, which is given every value. `names` are shown if it never holds. */
  async sees(what, condition, { names = [], seconds = 20 } = {}) {
    try {
      await until(async () => (await condition(await this.values())) || Bun.sleep(40), { seconds });
    } catch {
      const values = await this.values();
      const shown = [...names, ...(`${condition}`.match(FIRST_WORD) ?? [])].filter((name) => name in values);
      this.wrong.push(`${what}: ${[...new Set(shown)].map((name) => `${name} is ${values[name]}`).join(", ")}`);
    }
  }

  reads(name, wanted, within) {
    return this.sees(`wanted ${wanted}`, (values) => near(values[name], wanted, within), { names: [name] });
  }

  /** Sets a name, and reads it back. */
  async set(name, value) {
    await this.send(name, value);
    await this.reads(name, value);
  }

  /** Through plain HTTP. A function in place of a number is a test of it. */
  finds(path, wanted) {
    return this.sees(`${path} should be ${wanted}`, async () => {
      const value = await this.sim.get(path);
      return typeof wanted === "function" ? wanted(Number(value)) : near(value, wanted, 0.01);
    });
  }
}
