import type { Page } from "../page.ts";
import { block, label } from "./drawing.ts";

/** Each bar has its name, so that swapped or inverted colours show. */
const BARS = { RED: "#ff0000", GREEN: "#00ff00", BLUE: "#0000ff", WHITE: "#ffffff", BLACK: "#000000" };

export const testCard: Page = {
  title: "TEST",
  draw(canvas, { width, height }) {
    const each = width / Object.keys(BARS).length;
    for (const [index, [name, colour]] of Object.entries(BARS).entries()) {
      block(canvas, [index * each, 0, each, height], colour);
      label(canvas, name, (index + 0.5) * each, height / 2, { bold: true, colour: index % 2 ? "#000000" : "#ffffff" });
    }
  },
};
