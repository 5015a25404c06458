import { computed, defineDevice, type Scalar, v, wholeBetween } from "cockpit";
import { feed, type Light, lampTest, missingKey, OUTPUT_OPTIONS, type Shown } from "cockpit/lib/devices";
import { characterDisplay, namedPin, pin } from "cockpit/lib/parts";
import { countFields, cut, fill, uselessField } from "./format.ts";

/** A character display, as bindings get it. It shows a text, whose lines are its rows, or a list of rows. */
export type CharacterDisplay = Light<Scalar | readonly string[]>;

const MOST_CELLS = 80;
/** What the usual character set has beyond ASCII. Its arrows take the places of the tilde and of delete. */
const CODES = new Map(
  Object.entries({
    "°": 0xdf,
    ä: 0xe1,
    ö: 0xef,
    ü: 0xf5,
    ß: 0xe2,
    µ: 0xe4,
    "→": 0x7e,
    "←": 0x7f,
    "□": 0xdb,
    "█": 0xff,
  }),
);
const CHARACTERS = new Map([...CODES].map(([character, code]) => [String.fromCharCode(code), character]));

/** The nearest that it has to the symbols of a CDU, as DCS-BIOS sends them. */
const STAND_INS = new Map(Object.entries({ "»": "→", "«": "←", "¡": "□", "¶": "█", "©": "o", "®": "|", "±": "+" }));

function toCode(given: string): string {
  const character = STAND_INS.get(given) ?? given;
  const code = CODES.get(character);
  if (code !== undefined) return String.fromCharCode(code);
  const plain = character.normalize("NFD")[0] ?? "";
  return plain >= " " && plain <= "}" ? plain : "?";
}

const address = v.pipe(
  v.number(),
  v.integer(),
  v.check(
    (number) => [0x20, 0x38].includes(number & ~7),
    (issue) => `${issue.received} is not a backpack's address. Write 0x20 to 0x27 or 0x38 to 0x3f, with the 0x`,
  ),
);

function checkFit(option: string, text: string, { columns, rows }: { columns: number; rows: number }): void {
  const lines = text.split("\n");
  const widest = Math.max(...lines.map((line) => [...line.trimEnd()].length));
  if (widest > columns || lines.length > rows)
    throw new Error(
      `its text needs ${widest} columns and ${lines.length} rows, and it has ${columns} and ${rows}. Shorten "${option}", or give its true "columns" and "rows"`,
    );
}

/** An HD44780 display with a PCF8574 backpack. */
export const lcd = defineDevice({
  name: "lcd",
  description: "a character LCD on I2C",
  options: {
    address: v.optional(address, 0x27),
    /** In place of `address`: its name on a MobiFlight board. */
    pin: v.optional(pin),
    columns: v.optional(wholeBetween(1, 40), 16),
    rows: v.optional(wholeBetween(1, 4), 2),
    /** For a rig's binding: the rows, with a field such as {5.1} for each value. */
    format: v.optional(v.array(v.string(), 'it takes a text for each row, in square brackets, such as ["ALT {5}"]')),
    /** Its fields drop the further decimals in place of rounding, as a radio or a clock does. */
    truncate: v.optional(v.boolean(), false),
    /** Shown in place of any value: one text, or one for each row. */
    text: v.optional(
      v.union([v.string(), v.array(v.string())], "it takes a text in quotes, or one for each row in square brackets"),
    ),
    ...OUTPUT_OPTIONS,
  },
  bindingKeys: { shows: "values", power: "value", test: "value" },
  bind(handle: CharacterDisplay, { shows = [], ...more }, options) {
    const { format, truncate, text: fixed } = options;
    if (fixed !== undefined) return handle.shows(() => fixed, more);
    if (!shows.some(Boolean)) throw missingKey('"shows" or "text"');
    const template = (format ?? shows.map(() => "{}")).join("\n");
    const fields = countFields(template);
    if (fields !== shows.length)
      throw new Error(
        `"format" has ${fields} fields, and "shows" has ${shows.length} names. Give a field such as {} or {5.1} for each`,
      );
    checkFit("format", fill(template, []), options);
    const values = (): (Scalar | undefined)[] => shows.map((value) => (value?.known ? value.value : undefined));
    const text = (): string | undefined =>
      values().some((value) => value !== undefined) ? fill(template, values(), truncate) : undefined;
    handle.shows(text, more);
  },

  create(options, context): Shown<CharacterDisplay> {
    const { address, columns, rows } = options;
    if (columns * rows > MOST_CELLS)
      throw new Error(`one controller has at most ${MOST_CELLS} characters, as in 20 by 4. Lower columns or rows`);
    const useless = uselessField(options.format?.join("\n") ?? "");
    if (useless)
      context.log.warn(
        `the field ${useless} can show no number. Its width counts the point and every digit, as in {6.2}, and its scale cannot be 0`,
      );
    const fixed = options.text === undefined ? undefined : [options.text].flat().join("\n").replace(/\n$/, "");
    if (fixed !== undefined) checkFit("text", fixed, options);
    const source = feed<Scalar | readonly string[]>(context, options, fixed);
    const { current, forced } = source;
    const { tested, shows } = lampTest(context, source);
    const allLit = `${"█".repeat(columns)}\n`.repeat(rows);
    const text = computed(() => {
      const shown = tested.value ? (forced.value ?? allLit) : current.value;
      if (shown === undefined) return undefined;
      const lines = Array.isArray(shown) ? shown : String(shown).split(/\r?\n/);
      return Array.from({ length: rows }, (_, row) =>
        cut([...String(lines[row] ?? "")], columns)
          .map(toCode)
          .join("")
          .padEnd(columns),
      ).join("");
    });
    const { twin } = context.attach(characterDisplay({ address, columns, rows, text }, namedPin(options.pin, {})));
    const read = (cells: string | undefined): string | undefined => {
      const row = (index: number): string =>
        [...(cells ?? "").slice(index * columns, (index + 1) * columns)]
          .map((code) => CHARACTERS.get(code) ?? code)
          .join("");
      return (
        cells &&
        Array.from({ length: rows }, (_, index) => row(index).trimEnd())
          .join("\n")
          .trimEnd()
      );
    };
    function at(progress: number | undefined): void {
      // The test lights every dot, and then numbers the columns.
      const row = ((progress ?? 0) < 0.5 ? "█" : "1234567890").repeat(columns).slice(0, columns);
      forced.value = progress === undefined ? undefined : `${row}\n`.repeat(rows);
    }
    return {
      face: () => ({ type: "lcd", width: columns, height: rows }),
      test: { seconds: 4, at },
      handle: { shows },
      value: () => read(text.value),
      text: () => read(text.value)?.replaceAll("\n", " | "),
      measured: () => read(twin.value),
    };
  },
});
