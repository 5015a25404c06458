import { join } from "node:path";
import { folderWith } from "./cleanup.ts";

const FLAGS = {
  optiboot: "-p m328p -c arduino -b 115200",
  oldNano: "-p m328p -c arduino -b 57600",
  mega: "-p m2560 -c wiring -b 115200",
  caterina: "-p m32u4 -c avr109 -b 57600",
};

/** Has the real avrdude write ("w") or verify ("v") an image's text. */
export async function avrdude(loader, board, operation, hex) {
  const image = join(folderWith({ "image.hex": hex }), "image.hex");
  const words = [...FLAGS[loader].split(" "), "-P", board.pty.path, "-D", "-U", `flash:${operation}:${image}:i`];
  const child = Bun.spawn(["avrdude", ...words], { stdio: ["ignore", "ignore", "pipe"], timeout: 120_000 });
  const [code, said] = await Promise.all([child.exited, child.stderr.text()]);
  return { code, said };
}

export const VERIFIED = /\d+ bytes of flash verified/;
