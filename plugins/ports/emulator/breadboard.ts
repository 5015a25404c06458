import { type Pin, placeOnChip, splitChipPin } from "cockpit/lib/parts";
import type { Chip } from "./chip/chip.ts";
import type { PartSpec } from "./messages.ts";
import { MODELS } from "./models/mod.ts";
import type { EmulatedBoard, PartModel, Terminal, Terminals } from "./models/terminal.ts";

/** An emulated board with models of parts on its pins. A model sees the pins, and never the host's messages. */
export class Breadboard implements EmulatedBoard {
  /** The pins of the chips that are wired to it, by each chip's name in small letters. */
  readonly #chips = new Map<string, { readonly part: PartSpec; readonly terminals: Terminals }>();

  constructor(readonly chip: Chip) {}

  readonly number = (pin: Pin | undefined): number =>
    typeof pin === "number" ? pin : this.chip.model.firstAnalog + Number(pin?.slice(1));

  terminal(pin: Pin | undefined, offset = 0): Terminal {
    const name = splitChipPin(pin ?? "");
    if (name) return this.#onChip(name.chip, pin ?? "", offset);
    const { chip } = this;
    const number = this.number(pin);
    const analog = number - chip.model.firstAnalog;
    const volts = (value: number): void => {
      if (analog >= 0) chip.volts[chip.model.channels?.[analog] ?? analog] = value;
    };
    if (number >= chip.model.pins.length) return { volts };
    const hold = chip.holder(number);
    return { volts, ground: (closed) => hold(closed ? false : undefined), drive: () => chip.drive(number) };
  }

  #onChip(name: string, pin: Pin, offset: number): Terminal {
    const chip = this.#chips.get(name);
    if (chip === undefined) return {};
    const { number, segment } = placeOnChip(chip.part, pin);
    const terminal = chip.terminals(number + offset);
    return segment === undefined ? terminal : { drive: () => (((terminal.segments?.() ?? 0) >> segment) & 1) === 1 };
  }

  /** Wires parts, the chips before what is on them. Gives their models in the order of the parts. */
  connect(parts: readonly PartSpec[]): PartModel[] {
    const modelOf = (part: PartSpec): PartModel =>
      (MODELS[part.type] as (part: PartSpec, board: EmulatedBoard) => PartModel)(part, this);
    const chips = new Map<PartSpec, PartModel>();
    for (const part of parts) {
      if (!("name" in part)) continue;
      const model = modelOf(part);
      chips.set(part, model);
      if (model.terminals) this.#chips.set(part.name.toLowerCase(), { part, terminals: model.terminals });
    }
    return parts.map((part) => chips.get(part) ?? modelOf(part));
  }
}
