// The circuits of one device, which need not be in the rig yet.
import type { DeviceView, Part, PinUse } from "cockpit";
import type { CircuitPin } from "cockpit/lib/parts";
import { HEADERS } from "./headers.ts";
import { circuitSection } from "./sheet.ts";
import { fit } from "./survey.ts";
import { type Picture, toSvg } from "./svg.ts";

export interface DrawnDevice extends Pick<DeviceView, "kind" | "options" | "parts"> {
  /** The board's kind. */
  readonly board: string;
  /** The board's chips, by their names in small letters. */
  readonly chips: ReadonlyMap<string, Part>;
  /** A pin that is not chosen yet is drawn with no number. */
  isChosen(use: PinUse): boolean;
}

/** An anchor and its words, as `text` writes them. */
const TEXTS = /<text x="([\d.]+)" y="[\d.]+" text-anchor="(\w+)"[^>]*>([^<]*)/g;
/** Ample for a letter in bold. */
const LETTER_WIDTH = 7.5;
const MARGIN = 12;

/** Without the room at each side that lines it up with the others on a sheet. Every wire ends in words, so those are its edges. */
function cropped({ height, body }: Picture): Picture {
  const edges = [...body.matchAll(TEXTS)].flatMap(([, x, anchor, words = ""]) => {
    const width = words.length * LETTER_WIDTH;
    const left = Number(x) - (anchor === "end" ? width : anchor === "middle" ? width / 2 : 0);
    return [left, left + width];
  });
  const [left, right] = [Math.floor(Math.min(...edges)) - MARGIN, Math.ceil(Math.max(...edges)) + MARGIN];
  return { width: right - left, height, body: `<g transform="translate(${-left} 0)">${body}</g>` };
}

export function devicePictures(device: DrawnDevice): { svg: string; alt: string }[] {
  if (!Object.hasOwn(HEADERS, device.board)) return [];
  return fit("", device, device.board, device.chips).flatMap(({ circuit, parts }) => {
    function nameOf({ role, label }: CircuitPin): string {
      const [use, ...more] = parts.flatMap(({ pins }) => pins).filter((use) => use.role === role);
      return use && more.length === 0 && device.isChosen(use) ? `pin ${use.pin}` : label;
    }
    const { picture, described = [] } = circuitSection(circuit.title, circuit, nameOf);
    if (picture === undefined) return [];
    return { svg: toSvg(cropped(picture), circuit.title), alt: `${circuit.title}: ${described.join("; ")}` };
  });
}
