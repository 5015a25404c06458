/** Boards that print their values, a line at a time. @module */
import { defineBoard, didYouMean, OptionError, v, wholeBetween } from "cockpit";
import { Channels, channelName, hearChannels, listenToFree } from "cockpit/lib/channels";
import { learnerOf } from "cockpit/lib/learning";
import { keepsSession } from "cockpit/lib/parts";
import { SKIPPED } from "./parser.ts";

const range = v.pipe(
  v.strictTuple([v.number(), v.number()], "each range is two numbers, such as [-45, 45]"),
  v.check(
    ([min, max]) => min < max,
    "each range has its lower number first. To turn a pot about, give it invert = true",
  ),
);

export default defineBoard({
  name: "serial_lines",
  description: "a board that prints space-separated values, a line at a time",
  kinds: ["serial_lines"],
  needs: ["serial", "net"],
  options: {
    baud: v.optional(wholeBetween(300, 4_000_000), 115_200),
    /** Each value's name, in the order of the line. */
    columns: v.pipe(
      v.array(v.string(), 'it takes a name for each value, such as ["pitch", "roll"]'),
      v.minLength(1),
      v.maxLength(200),
    ),
    /** By name. The others run from 0 to 1023. */
    ranges: v.optional(v.record(v.string(), range), {}),
  },

  create({ name, kind, port, virtual, options, parts, shared }) {
    const columns = options.columns.map((name) => (name === SKIPPED ? name : channelName(name)));
    const twice = columns.find((name, index) => name !== SKIPPED && columns.indexOf(name) !== index);
    if (twice)
      throw new OptionError(
        "columns",
        `"${twice}" stands in it twice. Rename one, or write "-" for a value that is not used`,
      );
    const unknown = (name: string): string | undefined =>
      columns.includes(name) ? undefined : `there is no column "${name}". ${didYouMean(name, options.columns)}`;
    const ranges = new Map(Object.entries(options.ranges).map(([name, ends]) => [channelName(name), ends]));
    for (const name of ranges.keys()) if (unknown(name)) throw new OptionError("ranges", unknown(name) ?? "");
    if (port === undefined) throw new OptionError("port", "such a board stores no name. Give its port");
    const channels = new Channels(parts, unknown);
    const learner = learnerOf({ name, kind, shared });
    const pins = options.columns.flatMap((pin) => {
      const [min, max] = ranges.get(channelName(pin)) ?? [0, Infinity];
      return pin === SKIPPED ? [] : { pin, isAxis: min !== 0 || max !== 1 };
    });
    return {
      learning: { pulsesEncoders: true, pins: () => pins, listen: listenToFree(learner, channels.wanted) },
      ...keepsSession(parts, virtual ? undefined : (change) => channels.rewire(change)),
      async connect(session) {
        if (virtual) return channels.startVirtual(session);
        const { drive } = await import("./driver.ts");
        await drive(
          session,
          channels,
          { address: port, baud: options.baud, columns, ranges },
          hearChannels(learner, pins, session),
        );
      },
    };
  },
});
