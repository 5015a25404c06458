import { type Attached, type Claims, didYouMean, type PinUse } from "cockpit";
import {
  type BoardFacts,
  type ChipPart,
  type ChipPins,
  type ChipPlace,
  type KnownPart,
  type Limit,
  type PartType,
  type Pin,
  type PinNeed,
  partTypeOf,
  placeOnChip,
  plainPart,
  refuseNamed,
  splitChipPin,
} from "cockpit/lib/parts";
import { BoardPins } from "./board_pins.ts";
import { BANKS, type BoardModel, listPins, MODELS, pinNumber } from "./models.ts";

/** A chip, and what the other parts have put on it. */
export interface PlacedChip {
  readonly part: ChipPart;
  readonly pins: ChipPins;
  readonly size: number;
  readonly readsContacts: boolean;
  /** By the number of each pin that is used. */
  readonly used: Map<number, PinNeed>;
}

/** Where something is wired: to the board itself, or to a chip. */
export type Place = { readonly pin: Pin; readonly chip?: undefined } | ({ readonly chip: PlacedChip } & ChipPlace);

/** A part that has its pins. */
export interface PlacedPart {
  readonly device: string;
  readonly part: KnownPart;
  /** One for each of its pins. */
  readonly places: readonly Place[];
  readonly boardPins: BoardPins["taken"];
  /** If the part is a chip. */
  readonly chip: PlacedChip | undefined;
}

const MOST_LABELS_LISTED = 8;
const ON_CHIPS_TOO: readonly PinNeed["as"][] = ["contact", "encoder", "on-off", "analog", "digit"];

/** Finds the parts of one board their pins, from their descriptions, and reports what does not fit. */
export class PinAllocator {
  readonly #model: BoardModel;
  /** By name, in small letters. */
  readonly #chips = new Map<string, PlacedChip>();
  readonly #counts = new Map<string, number>();
  /** Of the parts so far, the one that leaves the fewest banks. */
  #borrower: { readonly name: string; readonly leavesBanks: number } | undefined;
  readonly #facts: BoardFacts = {
    can: (pin, ability) => this.#model[ability].includes(pinNumber(pin, this.#model.firstAnalog) ?? -1),
    chipAt: (pin) => this.#chips.get(splitChipPin(pin)?.chip ?? "")?.part,
  };

  constructor(model: BoardModel) {
    this.#model = model;
  }

  /** Claims every part's pins. Chips come first, since other parts are on them. */
  place(parts: readonly Attached[]): PlacedPart[] {
    const isChip = ({ part }: Attached): number => Number(partTypeOf(part)?.chip !== undefined);
    const placed: PlacedPart[] = [];
    for (const attached of parts.toSorted((a, b) => isChip(b) - isChip(a))) {
      const { part, claims } = attached;
      if (refuseNamed(part, claims)) continue;
      const type = partTypeOf(part);
      const cure = part.type === "glass" ? 'a board of its own, with kind = "display"' : "another board";
      if (type) placed.push(this.#placePart(attached, type));
      else claims.refuse(undefined, () => `${this.#model.title} cannot drive this kind of device. Put it on ${cure}`);
    }
    return placed;
  }

  #placePart({ device, part, claims }: Attached, type: PartType): PlacedPart {
    const boardPins = new BoardPins(this.#model, claims);
    const chip = type.chip && {
      // A session may keep this through reloads, and a signal would keep its whole cockpit in memory.
      part: plainPart(part) as ChipPart,
      pins: type.chip,
      size: type.chip.size(part),
      readsContacts: type.chip.refusal("contact", part, this.#facts) === undefined,
      used: new Map(),
    };
    if (chip) this.#chips.set(chip.part.name.toLowerCase(), chip);
    const banksFit = !chip?.pins.banked || this.#count(BANKS, Math.ceil(chip.size / 8), claims);
    const fits = !type.limit || this.#count(type.limit, 1, claims);
    if (chip && banksFit && fits) this.#checkBorrowedBanks(chip, type.limit, claims);
    if (type.i2c) boardPins.takeI2c(type.i2c(part));
    const places: Place[] = [];
    for (const [index, use] of part.pins.entries()) {
      const need = type.pin?.(part, index, this.#facts);
      const onChip = need && (need.as === "digit" || (ON_CHIPS_TOO.includes(need.as) && splitChipPin(use.pin)));
      if (need && !onChip) boardPins.take(use, need);
      places.push(onChip ? this.#takeOnChip(use, need, claims) : { pin: use.pin });
    }
    const chips = places.map((place) => place.chip?.part);
    type.check?.(part, claims, chips);
    return { device, part: part as KnownPart, places, boardPins: boardPins.taken, chip };
  }

  #count({ name }: Limit, number: number, claims: Claims): boolean {
    const { title, limits } = this.#model;
    const total = (this.#counts.get(name) ?? 0) + number;
    this.#counts.set(name, total);
    if (total <= (limits[name] ?? Infinity)) return true;
    // What another firmware has room for on other boards is not known here.
    const others = Object.values(MODELS).some((model) => model.limits === limits) ? [MODELS.uno, MODELS.mega] : [];
    const roomy = others.filter((model) => total <= (model.limits[name] ?? 0));
    const cure = `Put it on another board${roomy.length > 0 ? `: ${roomy.map(({ title }) => title).join(" or ")} has room` : ""}`;
    const room =
      limits[name] === 0 ? `no room for ${name}` : `room for ${limits[name]} ${name}, and this makes ${total}`;
    claims.refuse(undefined, () => `${title} has ${room}. ${cure}`);
    return false;
  }

  #checkBorrowedBanks({ part, pins }: PlacedChip, limit: Limit | undefined, claims: Claims): void {
    const { leavesBanks = Infinity } = limit ?? {};
    const borrows = leavesBanks < (this.#borrower?.leavesBanks ?? Infinity);
    if (borrows) this.#borrower = { name: part.name, leavesBanks };
    const [borrower, total] = [this.#borrower, this.#counts.get(BANKS.name) ?? 0];
    if (!this.#model.lendsBanks || !borrower || total <= borrower.leavesBanks || !(borrows || pins.banked)) return;
    const reason = `with "${borrower.name}", ${this.#model.title} has room for ${borrower.leavesBanks} ${BANKS.name}, and there are ${total}. Put it on another board: a Mega has room`;
    claims.refuse(undefined, () => reason);
  }

  #takeOnChip(use: PinUse, need: PinNeed, claims: Claims): Place {
    const { as, width = 1 } = need;
    const name = splitChipPin(use.pin);
    const refuse = (reason: () => string): Place => {
      claims.refuse(use, reason);
      return { pin: use.pin };
    };
    if (name === undefined)
      return refuse(() => 'digits go on a MAX7219 or a TM1637. Add one as a device, and write pin = "ITS-NAME.0"');
    const chip = this.#chips.get(name.chip);
    if (chip === undefined) {
      const names = [...this.#chips.values()].map(({ part }) => part.name);
      const cure = names.length > 0 ? didYouMean(name.chip, names) : 'Add it as a device, such as kind = "74hc165"';
      return refuse(() => `this board has no chip "${name.chip}". ${cure}`);
    }
    const refusal = chip.pins.refusal(as, chip.part, this.#facts);
    if (refusal !== undefined) return refuse(() => `"${chip.part.name}" ${refusal}`);

    const place = placeOnChip(chip.part, use.pin);
    const { labelsOnly, hasSegments } = chip.pins;
    const label = (number: number): string => (labelsOnly && chip.pins.label?.(number, chip.part)) || String(number);
    const resource = (number: number): string => `pin ${chip.part.name}.${label(number)}`;
    const free = (): string => {
      const all = Array.from({ length: chip.size }, (_, number) => number);
      const numbers = all.filter((number) => claims.isFree(resource(number)));
      if (!labelsOnly) return `Free on it: ${listPins(numbers)}`;
      const some = numbers.slice(0, MOST_LABELS_LISTED).map(label).join(", ") || "none";
      return `Free on it: ${some}${numbers.length > MOST_LABELS_LISTED ? " and more" : ""}`;
    };
    if (!(place.number + width <= chip.size)) {
      const what =
        width > 1 && place.number < chip.size ? `${width} digits from ${use.pin} do not fit` : `there is no ${use.pin}`;
      const chain = "chips" in chip.part ? `If more are chained to it, raise its "chips". ` : "";
      return refuse(() => `${what}: "${chip.part.name}" has ${label(0)} to ${label(chip.size - 1)}. ${chain}${free()}`);
    }
    const isLamp = place.segment !== undefined;
    if (hasSegments && as === "on-off" && !isLamp)
      return refuse(() => `${use.pin} is a whole digit. A lamp takes one segment of it, A to G or DP: "${use.pin}A"`);
    if (isLamp && as === "digit")
      return refuse(
        () => `${use.pin} is one segment. Digits begin at a whole one: "${chip.part.name}.${place.number}"`,
      );
    if (isLamp && need.restsHigh)
      return refuse(() => `"${chip.part.name}" lights its segments itself. Leave out "activeLow", or use "invert"`);
    if (isLamp) claims.take(`pin ${chip.part.name}${String(use.pin).slice(name.chip.length)}`, use, free);
    for (let number = place.number; number < place.number + width; number++) {
      claims.take(resource(number), use, free, isLamp ? "lamps" : undefined);
      chip.used.set(number, need);
    }
    const warning = chip.pins.pinWarning?.(place.number, as);
    if (warning) claims.warn(use, warning, { realOnly: true });
    return { chip, ...place };
  }
}
