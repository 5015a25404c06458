import { between, defineDevice, v } from "cockpit";
import { debounce, pin, pinList } from "cockpit/lib/parts";
import { LADDER_OPTIONS, ladder, levelsOf } from "./ladder.ts";
import { POSITION_BINDING, POSITION_OPTIONS, positions } from "./positions.ts";
import { wafer } from "./wafer.ts";

/** Milliseconds with no contact closed before that counts as a position. */
const dwell = v.optional(between(0, 2000), 150);

/** A toggle switch with a centre position. Its positions are 0, 1 for the centre, and 2. */
export const onOffOn = defineDevice({
  name: "on-off-on",
  description: "a three-position switch, with its centre not wired",
  options: { pins: pinList(2, "one for each end"), dwell, debounce, ...POSITION_OPTIONS },
  ...POSITION_BINDING,
  create: (options, context) =>
    positions(
      options,
      context,
      { ...wafer(context, [options.pins[0], undefined, options.pins[1]], options), lever: true },
      1,
    ),
});

/** A rotary switch with a pin for each position. One position may have "none". */
export const selector = defineDevice({
  name: "selector",
  nicknames: ["rotary", "rotary-switch"],
  description: "a multi-position switch, with a pin for each position",
  options: {
    pins: v.pipe(
      v.array(pin, "it takes a pin for each position, in square brackets"),
      v.minLength(2, "it takes a pin for each position, so two or more"),
      v.check((pins) => pins.filter((pin) => pin === "NONE").length < 2, 'only one position can be "none"'),
    ),
    dwell,
    debounce,
    ...POSITION_OPTIONS,
  },
  ...POSITION_BINDING,
  create: (options, context) =>
    positions(
      options,
      context,
      wafer(
        context,
        options.pins.map((pin) => (pin === "NONE" ? undefined : pin)),
        options,
      ),
    ),
});

/** A rotary switch on one analog pin, with a resistor between each two positions, from ground to 5 V. */
export const analogSelector = defineDevice({
  name: "analog-selector",
  description: "a multi-position switch on one analog pin",
  options: { ...LADDER_OPTIONS, ...POSITION_OPTIONS },
  ...POSITION_BINDING,
  create(options, context) {
    const { level, move } = ladder(context, options.pin, levelsOf(options, options.count - 1));
    return positions(options, context, { count: options.count, position: level, move });
  },
});
