/** USB sticks, throttles, yokes and button boxes. @module */
import { defineBoard, didYouMean, OptionError, v, wholeBetween } from "cockpit";
import { type ChannelPin, Channels, channelName, channelsFor, hearChannels, listenToFree } from "cockpit/lib/channels";
import { type Learner, learnerOf } from "cockpit/lib/learning";
import type { Target } from "./driver.ts";
import { Lamps } from "./lamps.ts";
import type { PanelTable } from "./panels/table.ts";
import { channelPins, isUsualName, pinsOf, USUAL_NAMES } from "./pins.ts";
import { keepsSessionForInputs } from "./rewiring.ts";

export type { PanelTable };

const ID = "it takes four hexadecimal digits after 0x, such as 0x044f";
const id = v.pipe(
  v.unknown(),
  // As lsusb prints it.
  v.transform((given) =>
    typeof given === "string" && /^(0x)?[\da-f]{4}$/i.test(given) ? Number.parseInt(given, 16) : given,
  ),
  v.number(ID),
  v.integer(ID),
  v.minValue(0, ID),
  v.maxValue(0xffff, ID),
);
const place = v.strictObject(
  {
    bit: wholeBetween(0, 32767),
    size: v.optional(wholeBetween(1, 32), 1),
    min: v.optional(v.number(), 0),
    max: v.optional(v.number()),
    report: v.optional(wholeBetween(0, 255), 0),
  },
  "each pin is such as { bit = 8, size = 10 }, and may have min, max and report too",
);

/** Nothing says which bits of its reports are lamps, so those are typed. */
const pinsAmong =
  (inputs: readonly ChannelPin[]): Learner["pins"] =>
  (part) =>
    part.type === "level" ? undefined : channelsFor(part, inputs);

export default defineBoard({
  name: "hid",
  description: "a USB stick, throttle, yoke or button box",
  kinds: ["hid"],
  needs: ["hid"],
  options: {
    vendor: v.optional(id),
    product: v.optional(id),
    serial: v.optional(v.string()),
    name: v.optional(v.pipe(v.string(), v.nonEmpty())),
    /** Each pin's bits, in place of the device's own report descriptor. */
    layout: v.optional(v.record(v.string(), place)),
  },

  create({ name, kind, port, virtual, options, parts, shared }) {
    const { layout: given, ...wanted } = options;
    const match = { ...wanted, path: port };
    if (Object.values(match).every((value) => value === undefined))
      throw new OptionError("name", 'say which device it is: name = "a part of its name", or its vendor and product');
    const places = Object.entries(given ?? {}).flatMap(([name, { max, ...at }]) =>
      pinsOf(channelName(name), { ...at, max: max ?? at.min + 2 ** at.size - 1 }),
    );
    const layout = given && { pins: new Map(places), hasIds: Object.values(given).some(({ report }) => report > 0) };
    const { lamp = [], input = [] } = Object.groupBy(parts, ({ part }) => (part.type === "level" ? "lamp" : "input"));
    const channels = new Channels(input, (name) =>
      (layout ? layout.pins.has(name) : isUsualName(name))
        ? undefined
        : `there is no pin ${name} here. ${didYouMean(name, layout?.pins.keys() ?? USUAL_NAMES)}`,
    );
    const lamps = new Lamps(lamp);
    const taken = shared<Set<string>>((before) => before ?? new Set());
    const learner = learnerOf({ name, kind, shared });
    let open: ReadonlyMap<string, unknown> | undefined;
    const learn: Target["learn"] = (session, pins) => {
      const inputs = channelPins(pins);
      open = pins;
      learner.pins = pinsAmong(inputs);
      return hearChannels(learner, inputs, session);
    };
    return {
      ...keepsSessionForInputs(
        parts,
        channels,
        (names) => [...names].every((name) => open?.has(name)) && open !== undefined,
      ),
      learning: {
        pulsesEncoders: true,
        pins: (part) => learner.pins(part),
        listen: listenToFree(learner, channels.wanted),
      },
      async connect(session) {
        open = undefined;
        if (!virtual)
          return (await import("./driver.ts")).drive(session, { match, taken, layout, channels, lamps, learn });
        lamps.startVirtual(session);
        channels.startVirtual(session);
      },
    };
  },
});

/** Declares a kind of board from a USB panel's table. A function that gives the table is called only for a rig that has such a board. */
export function defineUsbPanel(panel: {
  readonly name: string;
  readonly description: string;
  readonly table: PanelTable | (() => PanelTable);
  /** For a panel with a product id for each seat: their names, in the order of the table's `products`. */
  readonly seats?: readonly string[];
}): ReturnType<typeof defineBoard> {
  const { name, description, table, seats } = panel;
  const seat = v.optional(v.picklist(seats ?? []));
  return defineBoard({
    name,
    description,
    kinds: [name],
    needs: ["hid"],
    options: { serial: v.optional(v.string()), ...(seats && { seat }) },
    create(context) {
      // `create` cannot wait for an import, and a cockpit with no such panel should not load this.
      const { createPanel }: typeof import("./panels/board.ts") = require("./panels/board.ts");
      const whole = typeof table === "function" ? table() : table;
      const chosen = seats?.indexOf(String(context.options.seat)) ?? -1;
      return createPanel(
        chosen < 0 ? whole : { ...whole, products: whole.products.slice(chosen, chosen + 1) },
        context,
      );
    },
  });
}
