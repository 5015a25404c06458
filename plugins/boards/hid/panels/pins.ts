// A panel's pins by name, and which of them a part may take.
import { didYouMean, type Part, type PinUse } from "cockpit";
import { channelName } from "cockpit/lib/channels";
import type { Segments } from "cockpit/lib/parts";
import type { PanelTable, Report, Source } from "./table.ts";

type Kind = "button" | "switch" | "unnamed" | "axis" | "lamp" | "dimmer" | "window";

export interface PanelPin {
  /** As the table spells it. */
  readonly name: string;
  readonly kind: Kind;
  /** An input's buttons or axis, by their names on a `hid` board. */
  readonly sources: readonly string[];
  readonly digits?: number;
}

const KINDS_FOR_PART: Readonly<Record<string, readonly Kind[]>> = {
  contact: ["button", "switch", "unnamed"],
  quadrature: ["button", "unnamed"],
  analog: ["axis"],
  level: ["lamp", "dimmer"],
  pwm: ["dimmer"],
  segments: ["window"],
};
const USES: Readonly<Record<Kind, string>> = {
  button: "a button, for a button or an encoder",
  switch: "a switch, for a toggle or a selector",
  unnamed: "a button or a switch",
  axis: "an axis, for a pot",
  lamp: "a lamp that is on or off",
  dimmer: "a light, for a dimmer or a lamp",
  window: "a window, for digits",
};

function outputPins({ length, lamps = {}, dimmers = {}, windows = {} }: Report): PanelPin[] {
  function output(name: string, kind: Kind, bytes: readonly number[]): PanelPin {
    if (!bytes.every((byte) => byte >= 1 && byte < length))
      throw new Error(`its table puts "${name}" outside its report. Give bytes from 1 to ${length - 1}`);
    return { name, kind, sources: [], digits: bytes.length };
  }
  return [
    ...Object.entries(lamps).map(([name, [byte]]) => output(name, "lamp", [byte])),
    ...Object.entries(dimmers).map(([name, { at }]) => output(name, "dimmer", [at])),
    ...Object.entries(windows).map(([name, { at }]) => output(name, "window", at)),
  ];
}

/** Every pin, by its `channelName`. Throws for a mistake in the table. */
export function pinsOfPanel(table: PanelTable): Map<string, PanelPin> {
  if (!Number.isInteger(table?.vendor) || !Array.isArray(table.products))
    throw new Error("its table needs its ids, such as vendor: 0x06a3, products: [0x0d67]");
  if (table.axes && table.inputReport !== undefined)
    throw new Error('its table has axes, which only a report descriptor gives. Leave out "inputReport"');
  const inputs = (kind: Kind, list: Readonly<Record<string, Source | readonly Source[]>> = {}): PanelPin[] =>
    Object.entries(list).map(([name, sources]) => ({ name, kind, sources: [sources].flat().map(channelName) }));
  const pins = new Map<string, PanelPin>();
  for (const pin of [
    ...inputs("button", table.buttons),
    ...inputs("switch", table.switches),
    ...inputs("axis", table.axes),
    ...(table.reports ?? []).flatMap(outputPins),
  ]) {
    if (pins.has(channelName(pin.name))) throw new Error(`its table has two pins named "${pin.name}". Rename one`);
    pins.set(channelName(pin.name), pin);
  }
  const named = new Set([...pins.values()].flatMap(({ sources }) => sources));
  for (let number = 1; number <= (table.buttonCount ?? 0); number++) {
    const source = channelName(number);
    if (!named.has(source) && !pins.has(source))
      pins.set(source, { name: String(number), kind: "unnamed", sources: [source] });
  }
  return pins;
}

/** Why a part cannot be on this pin, or with no pin, on this panel. Undefined if it can. */
export function refusal(pins: ReadonlyMap<string, PanelPin>, part: Part, use?: PinUse): string | undefined {
  const kinds = KINDS_FOR_PART[part.type] ?? [];
  const fitting = [...pins.values()].filter(({ kind }) => kinds.includes(kind));
  const choices = fitting.filter(({ kind }) => kind !== "unnamed").map(({ name }) => name);
  if (fitting.length === 0 || use === undefined)
    return "this panel has no pin for this kind of device. Put it on another board";
  const written = String(use.pin).toLowerCase();
  const pin = pins.get(channelName(use.pin));
  const owner = typeof use.pin === "number" && fitting.find(({ sources }) => sources.includes(channelName(use.pin)));
  if (pin === undefined && owner) return `button ${written} has a name on this panel. Write "${owner.name}"`;
  if (pin === undefined) return `there is no pin "${written}" on this panel. ${didYouMean(written, choices)}`;
  // A button's lamp is named after it.
  const meant = choices.find((choice) => choice === `${pin.name}-lamp`) ?? written;
  if (!kinds.includes(pin.kind)) return `"${pin.name}" is ${USES[pin.kind]}. ${didYouMean(meant, choices)}`;
  if (part.type === "segments" && (part as Segments).width > (pin.digits ?? 0))
    return `"${pin.name}" has ${pin.digits} digits. Lower "width"`;
  return undefined;
}
