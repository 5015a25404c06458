// Preloaded into a cockpit, this takes node-hid's place, and finds the devices that `UsbDevice` puts in a folder.
// test/system/retail_kernel.system.ts has the real library and a real kernel.
import { EventEmitter } from "node:events";
import { existsSync, readdirSync, readFileSync, realpathSync, renameSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";

const BUS = process.env.COCKPIT_TEST_USB;
const STALL_MS = 200;

class HID extends EventEmitter {
  constructor(path) {
    super();
    // A handle belongs to one plugging, although the next may get the same path.
    this.folder = realpathSync(path);
  }

  write(bytes) {
    if (existsSync(join(this.folder, "stalls"))) {
      if (!Bun.isMainThread) Bun.sleepSync(STALL_MS);
      throw new Error("Cannot write to hid device");
    }
    writeFileSync(join(this.folder, "writing"), bytes);
    renameSync(join(this.folder, "writing"), join(this.folder, "written"));
  }

  sendFeatureReport(bytes) {
    this.write(bytes);
  }

  close() {}
}

class HIDAsync extends HID {
  static async open(path) {
    const device = new HIDAsync(path);
    device.socket = connect(join(device.folder, "reports"));
    await EventEmitter.once(device.socket, "connect");
    device.socket.on("close", () => device.closed || device.emit("error", new Error("could not read from HID device")));
    createInterface({ input: device.socket })
      .on("line", (hex) => device.emit("data", Buffer.from(hex, "hex")))
      .on("error", () => {});
    return device;
  }

  async write(bytes) {
    super.write(bytes);
  }

  sendFeatureReport(bytes) {
    return this.write(bytes);
  }

  async close() {
    this.closed = true;
    this.socket.destroy();
  }
}

async function devicesAsync() {
  return readdirSync(BUS).flatMap((name) => {
    const path = join(BUS, name);
    try {
      return { ...JSON.parse(readFileSync(join(path, "ids"), "utf8")), path };
    } catch {
      return [];
    }
  });
}

Bun.plugin({
  name: "node-hid",
  setup: (build) =>
    void build.module("node-hid", () => ({ loader: "object", exports: { HID, HIDAsync, devicesAsync } })),
});

// A panel is written to from a thread of its own.
globalThis.Worker = class extends Worker {
  constructor(path, options) {
    super(path, { ...options, preload: [import.meta.path] });
  }
};
