import { closeSync, constants, openSync, readSync, writeSync } from "node:fs";
import { onCleanup } from "../../support/cleanup.ts";

const [OUTPUT, CREATE, INPUT, SET_REPORT, SET_REPLY] = [6, 11, 12, 13, 14];

/** A USB device, as the kernel's uhid makes one. */
export function plug(name, descriptor, { vendor = 0x1209, product = 1 } = {}) {
  const fd = openSync("/dev/uhid", constants.O_RDWR | constants.O_NONBLOCK);
  const event = Buffer.alloc(4380);
  event.writeUInt32LE(CREATE);
  event.write(name, 4);
  event.writeUInt16LE(descriptor.length, 260);
  event.writeUInt16LE(3, 262);
  event.writeUInt32LE(vendor, 264);
  event.writeUInt32LE(product, 268);
  event.set(descriptor, 280);
  writeSync(fd, event);
  const got = { outputs: [], stalled: 0 };
  let stalling = false;
  function take() {
    const type = event.readUInt32LE();
    if (type === OUTPUT) {
      got.output = event.toString("hex", 4, 4 + event.readUInt16LE(4100));
      got.outputs.push(got.output);
    }
    if (type !== SET_REPORT) return;
    if (stalling) return void got.stalled++;
    got.feature = event.toString("hex", 12, 12 + event.readUInt16LE(10));
    writeSync(fd, Buffer.from([SET_REPLY, 0, 0, 0, ...event.subarray(4, 8), 0, 0]));
  }
  const timer = setInterval(() => {
    try {
      while (readSync(fd, event) > 0) take();
    } catch {
      // Nothing more for now.
    }
  }, 50);
  onCleanup(() => clearInterval(timer));
  return {
    /** The last output report and the last feature report, in hexadecimal; every output report; and how many writes it has stalled. */
    got,
    send: (report) => writeSync(fd, Buffer.from([INPUT, 0, 0, 0, report.length, 0, ...report])),
    /** While it stalls it answers no feature report, so each write blocks for the kernel's 5 s and then fails. */
    stall(on) {
      stalling = on;
    },
    unplug() {
      clearInterval(timer);
      closeSync(fd);
    },
  };
}
