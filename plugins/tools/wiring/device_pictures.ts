// The circuits of one device, which need not be in the rig yet.
import type { DeviceView, Part, PinUse } from "cockpit";
import type { CircuitPin } from "cockpit/lib/parts";
import { HEADERS } from "./headers.ts";
import { circuitSection } from "./sheet.ts";
import { fit } from "./survey.ts";
import { toSvg } from "./svg.ts";

export interface DrawnDevice extends Pick<DeviceView, "kind" | "options" | "parts"> {
  /** The board's kind. */
  readonly board: string;
  /** The board's chips, by their names in small letters. */
  readonly chips: ReadonlyMap<string, Part>;
  /** A pin that is not chosen yet is drawn with no number. */
  isChosen(use: PinUse): boolean;
}

export function devicePictures(device: DrawnDevice): { svg: string; alt: string }[] {
  if (!Object.hasOwn(HEADERS, device.board)) return [];
  return fit("", device, device.board, device.chips).flatMap(({ circuit, parts }) => {
    function nameOf({ role, label }: CircuitPin): string {
      const [use, ...more] = parts.flatMap(({ pins }) => pins).filter((use) => use.role === role);
      return use && more.length === 0 && device.isChosen(use) ? `pin ${use.pin}` : label;
    }
    const { picture, described = [] } = circuitSection(circuit.title, circuit, nameOf);
    return picture ? { svg: toSvg(picture, circuit.title), alt: `${circuit.title}: ${described.join("; ")}` } : [];
  });
}
