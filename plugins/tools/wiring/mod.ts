/** `cockpit wiring`, and the same sheets for the dashboard. @module */
import { type CockpitView, defineTool } from "cockpit";
import type { DrawnDevice } from "./device_pictures.ts";

/** @internal Every board's wiring sheet: as a whole `page` to print, and as `markup` and its `style` for a part of another page. */
export async function wiringSheets(cockpit: CockpitView): Promise<{ page: string; markup: string; style: string }> {
  const [{ sheetOf }, { asHtml, asMarkup, STYLE }] = await Promise.all([import("./sheet.ts"), import("./as_html.ts")]);
  const sheets = [...cockpit.boards].map(([name, board]) => sheetOf(cockpit, name, board));
  return { page: asHtml(sheets), markup: asMarkup(sheets), style: STYLE };
}

/** @internal One device's circuits, each as a whole SVG file and in words. */
export async function circuitPictures(device: DrawnDevice): Promise<{ svg: string; alt: string }[]> {
  return (await import("./device_pictures.ts")).devicePictures(device);
}

export default defineTool({
  name: "wiring",
  description: "prints each board's wiring sheet",
  commands: [
    {
      usage: "wiring [board]",
      description: "print each board's pins, circuits, parts list and current",
      examples: ["wiring --profile hawk", "wiring --html .", "wiring main --svg ."],
      flags: {
        html: { usage: "--html <folder>", description: "also write wiring.html there, to print on A4 or Letter" },
        svg: { usage: "--svg <folder>", description: "also write wiring-BOARD.svg there, as one long picture" },
      },
      run: async ([board], session) => (await import("./wiring.ts")).wiring(board, session),
    },
  ],
});
