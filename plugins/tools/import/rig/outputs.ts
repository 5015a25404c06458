// Output rows, gathered by the device that they show on.
import { CannotImport } from "../cannot_import.ts";
import {
  customText,
  dimmerKeys,
  lampKeys,
  lcdLines,
  type Scope,
  servoKeys,
  stepperKeys,
  type Term,
  written,
} from "../formulas/mod.ts";
import type { JoystickOutput } from "../joysticks/mod.ts";
import type { Keys } from "../keys.ts";
import type { BoardDevice, Controller, Display, OutputRow } from "../project.ts";
import type { Boards } from "./boards.ts";
import { Digits } from "./digits.ts";
import type { RigDraft } from "./rig_draft.ts";
import { addRule } from "./rules.ts";
import { addOutput, type Showing } from "./showing.ts";
import { needs } from "./sim_names.ts";
import type { PageValues } from "./values.ts";
import { numberIn, type Place } from "./wiring.ts";

type Shown = Exclude<Display, { type: "action" | "foreign" }>;

/** One row on one device. On a pin that any row dims, every row takes its `dimmed` keys. */
interface Piece {
  readonly place: Place;
  readonly kind: string;
  readonly keys: Keys;
  readonly dimmed?: () => Keys;
  /** An LCD's. */
  readonly lines?: readonly string[];
}

interface Group {
  readonly name: string;
  readonly wiring: Keys;
  readonly pieces: (Piece & Showing)[];
}

/** In columns and rows. */
const LARGEST_LCD = [40, 4];

/** With no board file, an LCD is taken to be just large enough for its rows. */
function sizeFor(pieces: readonly Piece[]): Keys {
  const all = pieces.flatMap(({ lines }) => (lines ? [lines] : []));
  const [columns, rows] = [
    Math.max(...all.flat().map(({ length }) => length)),
    Math.max(...all.map(({ length }) => length)),
  ];
  return { columns: columns > 16 ? columns : undefined, rows: rows > 2 ? rows : undefined };
}

function piecesOf(
  display: Exclude<Shown, { type: "digits" }>,
  value: Term,
  scope: Scope,
  described: (place: Place) => BoardDevice | undefined,
): Piece[] {
  if (display.type === "pins") {
    const dimmed = (): Keys => dimmerKeys(value, display);
    const [kind, keys] =
      display.pwm || display.brightness < 255 ? ["dimmer", dimmed()] : ["lamp", lampKeys(value, "pin")];
    return display.devices.map((name) => ({ place: { type: "output", name }, kind, keys, dimmed }));
  }
  const name = display.device;
  switch (display.type) {
    case "shifter": {
      const keys = lampKeys(value, "shifter");
      return display.bits.map((channel) => ({ place: { type: "output", name, channel }, kind: "lamp", keys }));
    }
    case "lcd": {
      const place = { type: "lcd", name } as const;
      const device = described(place);
      const [columns, rows] = device ? [numberIn(device, "Cols", 16), numberIn(device, "Lines", 2)] : LARGEST_LCD;
      const lines = display.lines.slice(0, rows).map((line) => line.slice(0, columns));
      return [{ place, kind: "lcd", keys: lcdLines(value, lines, scope), lines }];
    }
    case "servo":
      return [{ place: { type: "servo", name }, kind: "servo", keys: servoKeys(value, display) }];
    case "stepper": {
      const place = { type: "stepper", name } as const;
      const motor = described(place);
      const hasSensor = motor !== undefined && numberIn(motor, "BtnPin") !== 0;
      return [{ place, kind: "stepper", keys: stepperKeys(value, display, { hasSensor }) }];
    }
    case "custom": {
      const keys = { shows: written(customText(value, display.value, scope)) };
      return [{ place: { type: "custom", name, channel: display.message }, kind: "custom", keys }];
    }
  }
}

export class Outputs {
  readonly #draft: RigDraft;
  readonly #boards: Boards;
  readonly #digits: Digits;
  readonly #groups = new Map<string, Group>();
  /** By board. */
  readonly #onJoysticks = new Map<string, { controller: Controller; rows: Map<JoystickOutput, OutputRow> }>();

  constructor(draft: RigDraft, boards: Boards) {
    this.#draft = draft;
    this.#boards = boards;
    this.#digits = new Digits(draft, boards);
  }

  add(row: OutputRow, page: PageValues): void {
    const { display, source, modifiers } = row;
    if (display?.type === "foreign") throw needs(display.needs);
    const isBlank = source.type === "none" && modifiers.length === 0 && !page.isReferenced(row);
    if (display?.type === "action") addRule(row, display.control, page);
    else if (display) this.#addShown(row, display, page);
    else if (isBlank) this.#draft.empty.add(row);
    else page.valueOf(row);
  }

  #addShown(row: OutputRow, display: Shown, page: PageValues): void {
    const { controller } = row;
    const value = page.valueOf(row);
    if (controller === undefined) throw new CannotImport("it names a device, but no board");
    const condition = page.conditionOf(row, value);
    if (controller.kind === "joystick") this.#addOnJoystick(row, controller, { display, value, condition });
    else if (display.type === "digits") this.#digits.add({ row, controller, display, value, condition, page });
    else {
      const described = (place: Place): BoardDevice | undefined => this.#boards.described(controller, place);
      const wired = piecesOf(display, value, page.scope(row), described).map((piece) => {
        const wiring = this.#boards.wire(row, controller, piece.place);
        return {
          wiring,
          piece: { ...piece, keys: this.#boards.adapt(controller, piece.place, piece.keys), row, condition },
        };
      });
      for (const { wiring, piece } of wired) {
        const key = JSON.stringify([piece.place.type, wiring]);
        const { name, channel } = piece.place;
        const group = this.#groups.get(key) ?? { name: channel === undefined ? name : "", wiring, pieces: [] };
        this.#groups.set(key, group);
        group.pieces.push(piece);
      }
    }
  }

  #addOnJoystick(
    row: OutputRow,
    controller: Controller,
    given: Pick<JoystickOutput, "value" | "condition"> & { display: Shown },
  ): void {
    const board = this.#boards.idOf(controller);
    const group = this.#onJoysticks.get(board) ?? { controller, rows: new Map() };
    this.#onJoysticks.set(board, group);
    const addresses = given.display.type === "pins" ? given.display.devices : [given.display.device];
    for (const address of addresses) group.rows.set({ description: row.description, address, ...given }, row);
  }

  finish(): void {
    const draft = this.#draft;
    for (const { name, wiring, pieces } of this.#groups.values()) {
      const isDimmed = pieces.some(({ kind }) => kind === "dimmer");
      const showings = pieces.flatMap((piece) => {
        const keys = isDimmed && piece.dimmed ? draft.attempt(piece.row, piece.dimmed) : piece.keys;
        return keys ? { ...piece, keys } : [];
      });
      addOutput(
        draft,
        name,
        { kind: isDimmed ? "dimmer" : pieces[0]?.kind, ...wiring, ...(wiring.rows === undefined && sizeFor(pieces)) },
        showings,
      );
    }
    this.#digits.finish();
    for (const [board, { controller, rows }] of this.#onJoysticks) {
      const { devices, refused } = this.#boards.joystick(controller).outputs([...rows.keys()]);
      for (const [output, row] of rows) if (refused.has(output)) draft.skipped.set(row, refused.get(output) ?? "");
      for (const { label, keys, when = [], rows: outputs } of devices) {
        const from = outputs.flatMap((output) => rows.get(output) ?? []);
        draft.addDevice(label, { keys: { kind: keys.kind, board, ...keys }, when, rows: from }, label);
      }
    }
  }
}
