import { describe, expect, test } from "bun:test";
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { checkSupport } from "../../../plugins/ports/serial/support.ts";
import { searchPorts } from "../../../plugins/ports/serial/unix/search.ts";
import { folderWith, onCleanup } from "../../support/cleanup.ts";
import { noPty, Pty } from "../../support/pty.ts";
import { until } from "../../support/until.ts";

test.each([
  ["win32", "ia32"],
  ["freebsd", "x64"],
  ["linux", "arm"],
])("on %s %s a serial path points to tcp://", (platform, arch) => {
  expect(() => checkSupport("COM3", { platform, arch })).toThrow(/COM3 cannot be opened.*tcp:\/\/HOST:PORT/);
});

describe.skipIf(noPty)("on a pty", () => {
  async function open(path, baud = 250000) {
    const { openSerial } = await import("../../../plugins/ports/serial/serial_port.ts");
    const seen = { bytes: [], reasons: [] };
    const port = await openSerial(path, {
      baud,
      onData: (bytes) => seen.bytes.push(...bytes),
      onClose: (reason) => seen.reasons.push(reason),
    });
    onCleanup(() => port.close());
    return { port, seen };
  }
  const newPty = () => new Pty(join(folderWith(), "tty"));

  test.each([9600, 250000, 123456])("every byte value passes both ways at %p baud", async (baud) => {
    const pty = newPty();
    const { port, seen } = await open(pty.path, baud);
    const all = Uint8Array.from({ length: 256 }, (_, byte) => byte);
    pty.onData = (bytes) => pty.write(bytes);
    port.write(all);
    await until(() => seen.bytes.length >= 256);
    expect([pty.baud, seen.bytes]).toEqual([baud, [...all]]);
  });

  test("a write larger than the kernel's buffer arrives whole and in order", async () => {
    const pty = newPty();
    const { port } = await open(pty.path);
    const sent = Buffer.from(Uint32Array.from({ length: 50_000 }, (_, index) => index).buffer);
    const chunks = [];
    pty.onData = (bytes) => chunks.push(Buffer.from(bytes));
    port.write(sent.subarray(0, 150_000));
    port.write(sent.subarray(150_000));
    await until(() => Buffer.concat(chunks).length >= sent.length);
    expect(Buffer.concat(chunks).equals(sent)).toBe(true);
  });

  test("it is ours alone while open, and free again after", async () => {
    const pty = newPty();
    const { port } = await open(pty.path);
    expect(pty.hold()).toBe(false);
    await expect(open(pty.path)).rejects.toThrow("is busy");
    await port.close();
    expect(pty.hold()).toBe(true);
  });

  test.each(["flock", "mark"])("a port that another program holds by %s is busy", async (how) => {
    const pty = newPty();
    pty.hold(how);
    await expect(open(pty.path)).rejects.toThrow("is busy");
  });

  test("an unplug is noticed, once", async () => {
    const pty = newPty();
    const { port, seen } = await open(pty.path);
    await pty.unplug();
    await until(() => seen.reasons.length > 0);
    port.write(Uint8Array.of(1));
    await port.close();
    expect(seen.reasons).toEqual([`${pty.path} was unplugged`]);
  });

  test("what is not a serial port is refused with the reason, and left as it was", async () => {
    const folder = folderWith({ notes: "mine" });
    await expect(open(join(folder, "gone"))).rejects.toThrow("is not there. Plug the board in");
    await expect(open(join(folder, "notes"))).rejects.toThrow("is not a serial port");
    expect(await Bun.file(join(folder, "notes")).text()).toBe("mine");
    expect(() => checkSupport("COM3", process)).toThrow("a Windows name");
  });

  test("opening and closing leaks no descriptor", async () => {
    const pty = newPty();
    const cycle = async () => (await open(pty.path)).port.close();
    await cycle();
    const before = readdirSync("/proc/self/fd").length;
    for (let round = 0; round < 50; round++) await cycle();
    await until(() => readdirSync("/proc/self/fd").length <= before);
  });

  test("a port is ruled out under any of its names", () => {
    const folder = folderWith({ ttyNotes: "" });
    const [, printer] = ["ttyA", "ttyB"].map((name) => new Pty(join(folder, name)));
    symlinkSync(printer.device, join(folder, "usb-Prusa_MK3"));
    const found = searchPorts([join(folder, "tty*"), "/nonexistent/*"], [join(folder, "*Prusa*"), "tcp://127.0.0.1:1"]);
    expect(found.map(({ address }) => address)).toEqual([join(folder, "ttyA")]);
  });
});
