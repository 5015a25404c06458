// The project's boards and joysticks, each added to the rig as a row first uses it.
import { CannotImport } from "../cannot_import.ts";
import { type Joystick, joystickOf } from "../joysticks/mod.ts";
import type { Keys } from "../keys.ts";
import type { BoardDevice, BoardFile, Controller, InputRow, Project, Row } from "../project.ts";
import { ownKind, ownWiring } from "./own_wiring.ts";
import { Ids, type RigDraft } from "./rig_draft.ts";
import { needs } from "./sim_names.ts";
import { type DigitModule, deviceAt, namedWiring, type Place, type Wiring } from "./wiring.ts";

interface Board {
  readonly id: string;
  readonly file: BoardFile | undefined;
  readonly wiring: Wiring;
}

const keyOf = ({ kind, name, serial }: Controller): string => `${kind} ${serial || name}`;

function namesIn(row: Row): readonly string[] {
  if (row.type === "input") return [row.device];
  const { display } = row;
  return display?.type === "pins" ? display.devices : display && "device" in display ? [display.device] : [];
}

export class Boards {
  /** The board files that a row's board has taken. */
  readonly matched = new Set<BoardFile>();
  readonly #draft: RigDraft;
  readonly #files: readonly BoardFile[];
  readonly #ownFirmware: boolean;
  readonly #ids = new Ids();
  readonly #boards = new Map<string, Board>();
  readonly #joysticks = new Map<string, { id: string; joystick: Joystick }>();
  /** The names that the rows use on each board. */
  readonly #used = new Map<string, Set<string>>();

  constructor(draft: RigDraft, { pages, boardFiles }: Project, ownFirmware: boolean) {
    [this.#draft, this.#files, this.#ownFirmware] = [draft, boardFiles, ownFirmware];
    for (const row of boardFiles.length > 0 ? pages.flatMap(({ rows }) => rows) : []) {
      const key = row.controller ? keyOf(row.controller) : "";
      const names = this.#used.get(key) ?? new Set();
      for (const name of namesIn(row)) names.add(name);
      this.#used.set(key, names);
    }
  }

  /** A board file has no serial. It is the one with most of the names that the rows use, or else with the board's name. */
  #fileOf(controller: Controller): BoardFile | undefined {
    const used = this.#used.get(keyOf(controller)) ?? new Set();
    const score = ({ name, devices }: BoardFile): number =>
      devices.filter((device) => used.has(device.name)).length / Math.max(used.size, 1) +
      (name === controller.name ? 0.4 : 0);
    return this.#files.filter((file) => score(file) > 0.5).toSorted((a, b) => score(b) - score(a))[0];
  }

  /** Adds a board. `controller` is undefined for a board file that no row uses. */
  add(controller: Controller | undefined, file: BoardFile | undefined): Board {
    const draft = this.#draft;
    const name = controller?.name ?? file?.name ?? "";
    const id = this.#ids.take(name.replace(/^MobiFlight (?=\S)/i, ""), "board");
    const own = this.#ownFirmware && file ? ownKind(file) : undefined;
    if (file) this.matched.add(file);
    if (own && file) {
      const note = `Flash it first: cockpit flash PORT ${id}.${own.isGuess ? " Its file does not say which Arduino it is, so check the kind." : ""}`;
      if (own.isGuess)
        draft.warnings.push(`${file.file} does not say which Arduino "${name}" is. Check the kind of [boards.${id}]`);
      draft.boards.set(id, { keys: { kind: own.kind }, rows: [], note });
      return { id, file, wiring: ownWiring(id, own.kind, file, draft) };
    }
    if (this.#ownFirmware)
      draft.warnings.push(
        `"${name}" keeps MobiFlight's firmware, since ${file ? "ours does not run on it" : "no .mfmc file fits it"}`,
      );
    draft.boards.set(id, {
      keys: { kind: "mobiflight", name: name || undefined, serial: controller?.serial || undefined },
      rows: [],
    });
    return { id, file, wiring: namedWiring(id, file, draft) };
  }

  #board(controller: Controller): Board {
    if (controller.kind === "midi") throw needs("a MIDI device");
    if (controller.kind === "arcaze") throw needs("an Arcaze board");
    const board = this.#boards.get(keyOf(controller)) ?? this.add(controller, this.#fileOf(controller));
    this.#boards.set(keyOf(controller), board);
    return board;
  }

  /** A joystick's serial differs from PC to PC, so its name alone tells it. */
  #joystick({ name }: Controller): { id: string; joystick: Joystick } {
    const known = this.#joysticks.get(name);
    if (known) return known;
    const joystick = joystickOf(name);
    const key = JSON.stringify(joystick.board);
    const added = this.#joysticks.get(key) ?? { id: this.#ids.take(joystick.id, "joystick"), joystick };
    this.#draft.boards.set(added.id, { keys: joystick.board, rows: [] });
    this.#joysticks.set(name, added).set(key, added);
    return added;
  }

  joystick(controller: Controller): Joystick {
    return this.#joystick(controller).joystick;
  }

  idOf(controller: Controller): string {
    return (controller.kind === "joystick" ? this.#joystick(controller) : this.#board(controller)).id;
  }

  wire(row: Row, controller: Controller, place: Place): Keys {
    return this.#board(controller).wiring.wire(place, row);
  }

  adapt(controller: Controller, place: Place, keys: Keys): Keys {
    return this.#board(controller).wiring.adapt(place, keys);
  }

  /** What its board's file says of a device, if there is such a file. */
  described(controller: Controller, place: Place): BoardDevice | undefined {
    return deviceAt(this.#board(controller).file, place);
  }

  setUpDigits(controller: Controller, name: string, module: DigitModule): void {
    this.#board(controller).wiring.setUpDigits(name, module);
  }

  input(row: InputRow, type: "button" | "encoder" | "analog"): { wiring: Keys; invert?: boolean | undefined } {
    const { controller, device: name, channel } = row;
    if (controller === undefined || name.trim() === "") {
      this.#draft.note(row, "It was on no device in MobiFlight. Give it a board and a pin, and take out enabled.");
      return { wiring: { enabled: false } };
    }
    if (controller.kind !== "joystick") return { wiring: this.wire(row, controller, { type, name, channel }) };
    if (type === "encoder")
      throw new CannotImport("it takes a joystick's control for an encoder. Bind its two buttons");
    const { id, joystick } = this.#joystick(controller);
    const { pin, invert } = joystick.input(name);
    return { wiring: { board: id, pin }, invert };
  }
}
