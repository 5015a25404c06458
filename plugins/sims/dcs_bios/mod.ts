/** DCS World, through DCS-BIOS. @module */
import { type Action, addressOptions, type Control, defineSim, filePath, splitHostPort, type Value, v } from "cockpit";
import type { ExportMemory } from "./memory.ts";
import type { Prepared } from "./prepare.ts";

export type { ExportMemory };

/** What a DCS binding gets as `sim`. Each `id` is an identifier from DCS-BIOS's control reference. */
export interface Dcs {
  /** A lamp, a switch's position, or a needle from 0 to 65535. */
  value(id: string): Value<number>;
  text(id: string): Value<string>;
  /** For a switch, a pot or an encoder to work, in the form and range that the reference gives. */
  control(id: string): Control;
  /** Sends a position, a step such as `"INC"` or `"+3200"`, or `"TOGGLE"`. With none, it is a push. */
  command(id: string, argument?: number | string): Action;
  /** For a board that reads the export stream itself. */
  readonly memory: ExportMemory;
  /** Passes on such a board's command as it is. */
  relay(board: string, id: string, argument: string): void;
}

const { host, port } = addressOptions(7778);

const listen = v.pipe(
  v.union([v.string(), port.wrapped]),
  v.transform((given) => (/^\d+$/.test(String(given)) ? `0.0.0.0:${given}` : String(given).trim())),
  v.check(
    (text) => Boolean(splitHostPort(text)?.port),
    'it takes a UDP port, such as 5010, or an address with its port, such as "239.255.50.10:5010"',
  ),
);

/** DCS World, through DCS-BIOS. */
export const dcs = defineSim({
  name: "dcs",
  nicknames: ["dcs-bios", "dcs-world"],
  description: "DCS World, with DCS-BIOS",
  needs: ["net"],
  options: {
    /** Left out, the multicast stream is used. */
    host: v.optional(host.wrapped),
    port,
    /** Where the stream comes by UDP. With this, `host` only says where commands go. */
    listen: v.optional(listen),
    /** DCS-BIOS's doc/json folder. */
    reference: v.optional(filePath),
  },
  prepare: async (options, context): Promise<Prepared> => (await import("./prepare.ts")).prepare(options, context),
  aircraft: "_ACFT_NAME",
  valueName: (text, bios) => bios.valueName(text),
  range: (name, bios) => bios.range(name),
  valueType: (name, bios) => bios.valueType(name),
  command: (text, bios, key) => bios.command(text, key),
  control: (text, bios) => bios.control(text),
  list: (bios) => bios.list(),
  api: (names, bios): Dcs => ({
    value: (id) => names.value(id) as Value<number>,
    text: (id) => names.value(`${id}, text`) as Value<string>,
    control: (id) => names.control(id),
    command: (id, argument = "") => names.action(bios.command(`${id} ${argument}`, "press")),
    memory: bios.memory,
    relay: (panel, name, argument) => names.action({ name, value: { panel, argument } })(),
  }),
  connect: async (session) => (await import("./client.ts")).connect(session),
});
