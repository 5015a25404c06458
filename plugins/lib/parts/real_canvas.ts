import { fileURLToPath } from "node:url";
import { createCanvas, GlobalFonts, type SKRSContext2D } from "@napi-rs/canvas";

for (const weight of [400, 700]) {
  const file = import.meta.resolve(`@fontsource/b612/files/b612-latin-${weight}-normal.woff2`);
  GlobalFonts.registerFromPath(fileURLToPath(file), "B612");
}

export function createContext(width: number, height: number): SKRSContext2D {
  return createCanvas(width, height).getContext("2d");
}
