// Rows on 7-segment modules. Their windows may overlap, and a rig's may not, so they are cut where any one ends.
import { CannotImport } from "../cannot_import.ts";
import { digitWindows, isOn, type Term, written } from "../formulas/mod.ts";
import type { Keys } from "../keys.ts";
import type { Controller, DigitsDisplay, OutputRow } from "../project.ts";
import type { Boards } from "./boards.ts";
import type { RigDraft } from "./rig_draft.ts";
import { addOutput, type Showing } from "./showing.ts";
import type { PageValues } from "./values.ts";

interface DigitsRow {
  readonly row: OutputRow;
  readonly controller: Controller;
  readonly display: DigitsDisplay;
  readonly value: Term;
  readonly condition: Term | undefined;
  readonly page: PageValues;
}

/** MobiFlight's levels run from 1 to 16, and 0 is dark. */
const DIMMING = { brightness: 15, range: [1, 16] };

/** The bits that begin a window, or come just after one. */
function edgesOf({ digits }: DigitsDisplay): number[] {
  return digits.flatMap((bit) => [
    ...(digits.includes(bit + 1) ? [] : [bit]),
    ...(digits.includes(bit - 1) ? [] : [bit - 1]),
  ]);
}

export class Digits {
  readonly #draft: RigDraft;
  readonly #boards: Boards;
  /** The rows of each chain of chips. */
  readonly #modules = new Map<string, DigitsRow[]>();

  constructor(draft: RigDraft, boards: Boards) {
    this.#draft = draft;
    this.#boards = boards;
  }

  add(given: DigitsRow): void {
    const key = JSON.stringify([this.#boards.idOf(given.controller), given.display.device]);
    const rows = this.#modules.get(key) ?? [];
    if (given.display.digits.length === 0) return void this.#draft.empty.add(given.row);
    if (rows[0] && rows[0].display.reverse !== given.display.reverse)
      throw new CannotImport(
        "its digits run the other way from the first row's on that module, and a rig gives a module one direction",
      );
    rows.push(given);
    this.#modules.set(key, rows);
  }

  finish(): void {
    for (const rows of this.#modules.values()) {
      const power = this.#setUpModule(rows);
      for (const onChip of Map.groupBy(rows, ({ display }) => display.chip).values()) this.#addWindows(onChip, power);
    }
  }

  /** Gives what the module's digits are dark without, if a row dims it. */
  #setUpModule(rows: readonly DigitsRow[]): string | undefined {
    const [first] = rows;
    if (first === undefined) return undefined;
    const { row, page, display } = rows.find(({ display, page }) => page.row(display.brightness ?? "")) ?? first;
    const level = this.#draft.attempt(row, () => page.referenced(display.brightness ?? ""));
    const chips = rows.reduce((most, { display }) => Math.max(most, display.chip), 1);
    const keys = { reverse: display.reverse || undefined, ...(level && { dims: written(level), ...DIMMING }) };
    this.#boards.setUpDigits(first.controller, display.device, { keys, chips, row });
    return level && written(isOn(level, "shifter"));
  }

  #addWindows(rows: readonly DigitsRow[], power: string | undefined): void {
    const cuts = [...new Set(rows.flatMap(({ display }) => edgesOf(display)))];
    const windows = new Map<number, { device: Keys; showings: Showing[] }>();
    for (const { row, controller, display, value, condition, page } of rows) {
      const { device: name, chip, reverse } = display;
      const own = this.#draft.attempt(row, () =>
        digitWindows(value, display, page.scope(row), cuts).map(({ first, width, keys }) => {
          const wiring = this.#boards.wire(row, controller, {
            type: "digits",
            name,
            digit: { chip, bit: first, reverse },
          });
          return { first, device: { kind: "digits", ...wiring, width, power }, keys: { ...keys, width: undefined } };
        }),
      );
      for (const { first, device, keys } of own ?? []) {
        const window = windows.get(first) ?? { device, showings: [] as Showing[] };
        windows.set(first, window);
        window.showings.push({ row, condition, keys });
      }
    }
    for (const { device, showings } of windows.values()) addOutput(this.#draft, "", device, showings);
  }
}
