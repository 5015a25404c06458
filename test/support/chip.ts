import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createDecoder } from "../../plugins/boards/firmata/codec.ts";
import { Chip, CLOCK_HZ } from "../../plugins/ports/emulator/chip/chip.ts";
import { CHIPS } from "../../plugins/ports/emulator/chip/chips.ts";
import { ROOT } from "./data.ts";

export const MS = CLOCK_HZ / 1000;

export const panelImage = (kind) => readFileSync(join(ROOT, `firmware/images/panel-${kind}.hex`), "utf8");

/** The Uno's image of the first release, which boards in use still have. */
export const releasedImage = () => readFileSync(join(ROOT, "test/fixtures/firmware_1_1/panel-uno.hex"), "utf8");

/** A committed image on the emulated clock, with every message that it has sent and when each ended. */
export class TestChip extends Chip {
  heard = [];

  constructor(kind, options = {}) {
    super(CHIPS[kind], options.hex ?? panelImage(CHIPS[kind].image), options);
    const decode = createDecoder();
    this.onByte = (byte) => {
      for (const message of decode(Uint8Array.of(byte))) this.heard.push({ ...message, at: this.cycles });
    };
    this.wait(8);
  }

  wait(milliseconds) {
    this.run(Math.round(milliseconds * MS));
  }

  /** Runs until the last byte has arrived. */
  send(...messages) {
    for (const message of messages) this.line.receive(Uint8Array.from(message));
    while (this.line.receiving) this.run(16);
  }

  /** What it says in the time after these messages. */
  ask(message, milliseconds = 5) {
    this.heard = [];
    this.send(message);
    this.wait(milliseconds);
    return this.heard;
  }
}
