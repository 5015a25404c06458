// Input rows, gathered by the control that they are for.
import type { Keys } from "../keys.ts";
import type { Control, InputRow } from "../project.ts";
import type { Boards } from "./boards.ts";
import { addPotRule, type EncoderRow, encoderDevice, encoderRow, type PotRow, potDevice, potRow } from "./knobs.ts";
import type { Entry, RigDraft } from "./rig_draft.ts";
import { actionsOf } from "./sim_names.ts";
import { type SwitchRow, startVariables, switchDevice, switchRow } from "./switches.ts";
import type { PageValues } from "./values.ts";

/** The highest readings of MobiFlight's boards and of its joysticks. */
const [BOARD_TOP, JOYSTICK_TOP] = [1023, 65535];

interface Group {
  readonly name: string;
  readonly wiring: Keys;
  readonly top: number;
  readonly switches: SwitchRow[];
  readonly encoders: EncoderRow[];
  readonly pots: PotRow[];
}

export class Inputs {
  readonly #draft: RigDraft;
  readonly #boards: Boards;
  readonly #groups = new Map<unknown, Group>();
  /** How many rows set each variable or dataref to a fixed value. */
  readonly #writers = new Map<string, number>();

  constructor(draft: RigDraft, boards: Boards) {
    this.#draft = draft;
    this.#boards = boards;
  }

  add(row: InputRow, page: PageValues): void {
    const { control } = row;
    if (control && actionsOf(control).length > 0) this.#add(row, control, page);
    else this.#draft.empty.add(row);
  }

  #add(row: InputRow, control: Control, page: PageValues): void {
    const { wiring, invert } = this.#boards.input(row, control.type);
    const top = row.controller?.kind === "joystick" ? JOYSTICK_TOP : BOARD_TOP;
    const key = wiring.enabled === false ? row : JSON.stringify([control.type, wiring]);
    const name = row.channel === undefined ? row.device : "";
    const group = this.#groups.get(key) ?? { name, wiring, top, switches: [], encoders: [], pots: [] };
    if (control.type === "button") group.switches.push(switchRow(row, control, page, invert));
    else if (control.type === "encoder") group.encoders.push(encoderRow(row, control, page));
    else if (control.change) group.pots.push(potRow(row, control.change, page, top));
    this.#groups.set(key, group);
    const { steps = {} } = group.switches.at(-1) ?? group.encoders.at(-1) ?? {};
    for (const target of new Set(Object.values(steps).flatMap((step) => step?.sets?.target ?? [])))
      this.#writers.set(target, (this.#writers.get(target) ?? 0) + 1);
  }

  finish(): void {
    const draft = this.#draft;
    for (const { name, wiring, top, switches, encoders, pots } of this.#groups.values()) {
      const rows = [...switches, ...encoders, ...pots].map(({ row }) => row);
      const add = ({ keys: { kind, ...keys }, when = [] }: Pick<Entry, "keys" | "when">): string =>
        draft.addDevice(name, { keys: { kind, ...wiring, ...keys }, when, rows });
      const isWired = wiring.enabled !== false;
      if (switches.length > 0) {
        const id = add(switchDevice(switches, draft, this.#writers));
        if (isWired) startVariables(id, switches, draft);
      } else if (encoders.length > 0) add(encoderDevice(encoders));
      else {
        const device = potDevice(pots);
        const id = add(device ?? { keys: { kind: "pot", range: [0, top] } });
        if (!device && isWired) addPotRule(id, pots, draft);
      }
    }
  }
}
