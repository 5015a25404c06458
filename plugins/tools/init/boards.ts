import { type BoardView, canonicalPort, shellWord } from "cockpit";
import { boardIdFor, COCKPIT, describePort, type Survey } from "cockpit/lib/tools";
import type { RigOutline } from "cockpit/rig";

export type Wanted = ReadonlyMap<string, Pick<BoardView, "kind">>;

interface Facts {
  readonly ports: readonly Survey[];
  /** From `--board`. */
  readonly given: ReadonlyMap<string, string>;
  readonly demo: boolean;
  /** True with no profile, when the rig has to give each kind. */
  readonly alone: boolean;
}

/** These are not serial ports, so they are neither searched for nor flashed. */
const isUsbControl = (kind: string): boolean => /^(hid$|logitech-|honeycomb-|winwing-)/.test(kind);

function cureFor(name: string, kind: string): string {
  if (isUsbControl(kind) || kind === "mobiflight") return "plug it in";
  return kind.startsWith("display") ? "give its port" : `run ${COCKPIT} flash PORT ${shellWord(name)}`;
}

/** A table for each board with MobiFlight's firmware, under a name that is not `taken`. */
export function mobiFlightBoards(ports: readonly Survey[], taken: Iterable<string>): RigOutline["boards"] {
  const used = new Set(taken);
  const found = ports.flatMap(({ mobiflight }) => mobiflight ?? []);
  return new Map(
    found.map(({ name, serial }) => {
      const stem = boardIdFor(name);
      let key = stem;
      for (let number = 2; used.has(key); number++) key = `${stem}-${number}`;
      used.add(key);
      const note = `It has MobiFlight's firmware, so a device's pin is its name there. To bring a project across: ${COCKPIT} import FILE`;
      return [key, { note, options: { kind: "mobiflight", name, serial } }];
    }),
  );
}

/** Says where each of the cockpit's boards is. */
export function placeBoards(wanted: Wanted, { ports, given, demo, alone }: Facts): RigOutline["boards"] {
  const named = (name: string): Survey | undefined =>
    ports.find(({ board }) => board?.name?.toLowerCase() === name.toLowerCase());
  const missing = [...wanted].filter(
    ([name, { kind }]) => !given.has(name) && !named(name) && !isUsbControl(kind) && !kind.startsWith("display"),
  );
  const taken = [...given.values()].map(canonicalPort);
  const nameless = ports.filter(
    ({ address, board }) => board && !board.name && !taken.includes(canonicalPort(address)),
  );
  // With more than one of either, a guess could drive the wrong pins.
  const spare = missing.length === 1 && nameless.length === 1 ? nameless[0] : undefined;

  function place(name: string, kind: string): [note: string | undefined, port: string | undefined] {
    if (given.has(name)) return [undefined, given.get(name)];
    if (named(name)) return [`Found by its stored name, on whichever port it is.`, undefined];
    if (spare && missing[0]?.[0] === name) return [`${describePort(spare)}.`, spare.address];
    if (isUsbControl(kind) && !demo)
      return ["Found by itself once it is plugged in. If you have none, take this out.", undefined];
    // A virtual switch must not work a real simulator unasked.
    if (!demo)
      return [
        `Not found, so it is waited for: ${cureFor(name, kind)}. To try it without, add port = "virtual".`,
        undefined,
      ];
    return [`Not found, so it is emulated. For the real one, take out its port and ${cureFor(name, kind)}.`, "virtual"];
  }
  return new Map(
    [...wanted].map(([name, { kind }]) => {
      const [note, port] = place(name, kind);
      const kinds = alone ? " Its kind is uno, nano, mega, leonardo or pro-micro." : "";
      return [name, { note: `${note ?? ""}${kinds}`.trim(), options: { kind: alone ? kind : undefined, port } }];
    }),
  );
}
