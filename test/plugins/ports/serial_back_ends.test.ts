// The parts of each system's back end that need no such system.
import { describe, expect, test } from "bun:test";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { canonicalPort } from "cockpit";
import { describeUsb } from "../../../plugins/ports/serial/linux/sysfs.ts";
import { parseIoreg } from "../../../plugins/ports/serial/macos/ioreg.ts";
import { macTerminal } from "../../../plugins/ports/serial/macos/termios.ts";
import { checkSupport } from "../../../plugins/ports/serial/support.ts";
import { explain } from "../../../plugins/ports/serial/windows/errors.ts";
import { PortSearch } from "../../../plugins/ports/serial/windows/search.ts";
import { placeBoards } from "../../../plugins/tools/init/boards.ts";
import { folderWith } from "../../support/cleanup.ts";

test.each([
  ["win32", "COM3", "/dev/ttyACM0", "Device Manager"],
  ["darwin", "/dev/cu.usbmodem1", "COM3", "ls /dev/cu.*"],
  ["linux", "/dev/ttyACM0", "\\\\.\\COM10", "ls /dev/serial/by-id"],
])("%s takes %s, and says how to find a port in place of %s", (platform, own, foreign, cure) => {
  checkSupport(own, { platform, arch: "x64" });
  expect(() => checkSupport(foreign, { platform, arch: "x64" })).toThrow(cure);
});

test("a port is the same under each of its names", () => {
  const names = ["COM10", "com10", "\\\\.\\COM10", "COM1", "/dev/tty.usbmodem1", "/dev/cu.usbmodem1"];
  expect(names.map(canonicalPort).map((name, _, all) => all.indexOf(name))).toEqual([0, 0, 0, 3, 4, 4]);
});

test("init does not guess a port that was given to another board under another name", () => {
  const wanted = new Map(["rpm", "main"].map((name) => [name, { kind: "uno" }]));
  const ports = [{ address: "COM10", board: { firmware: "StandardFirmata 2.4" } }];
  const portOfMain = (rpm) => placeBoards(wanted, { ports, given: new Map([["rpm", rpm]]) }).get("main").options.port;
  expect(["\\\\.\\com10", "COM11"].map(portOfMain)).toEqual([undefined, "COM10"]);
});

test.each([
  ["a board", "1-1/1-1:1.0", { usbId: "1a86:7523", title: "USB Serial" }],
  ["an adapter chip", "1-1/1-1:1.0/ttyUSB0", { usbId: "1a86:7523", title: "USB Serial" }],
  ["a built-in port", "pnp0/00:00", {}],
])("Linux describes %s from sysfs", (_, device, description) => {
  const usb = { "1-1/idVendor": "1a86\n", "1-1/idProduct": "7523\n", "1-1/product": "USB Serial\n" };
  const folder = folderWith({ ...usb, [`${device}/uevent`]: "", "tty/port/dev": "", port: "" });
  symlinkSync(join(folder, device), join(folder, "tty/port/device"));
  expect(describeUsb(join(folder, "port"), join(folder, "tty"))).toEqual(description);
});

describe("Windows", () => {
  const port = (name, instance, title) => ({ name, instance, friendlyName: `${title} (${name})`, arrival: 0n });
  const uno = port("COM10", "USB\\VID_2341&PID_0043\\8573531303", "Arduino Uno");
  const listed = [
    uno,
    port("COM1", "ACPI\\PNP0501\\0", "Communications Port"),
    port("COM3", "USB\\VID_1A86&PID_7523\\5&1", "USB/Serial CH340"),
    port("COM4", "FTDIBUS\\VID_0403+PID_6001+A50285BIA\\0000", "USB Serial Port"),
    port("COM5", "BTHENUM\\{00001101-0000-1000-8000-00805F9B34FB}_VID&0001004C_PID&7005\\7&2", "Serielle Verbindung"),
    port("COM6", "ROOT\\PORTS\\0000", "Bluetooth Serial Port"),
  ];

  test.each([
    [["COM*"], [], "COM3 COM4 COM10"],
    [["com1", "Com1?", "COM5", "COM6"], [], "COM1 COM10"],
    [["COM*"], ["com3", "\\\\.\\COM10", "COM", "tcp://127.0.0.1:1", "/dev/ttyACM0"], "COM4"],
    [["COM*"], ["*ch340*", "USB Serial Port"], "COM10"],
    [["arduino*"], ["COM1"], "COM10"],
  ])("a search of %p less %p finds %s", (patterns, excluded, names) => {
    const found = new PortSearch().find(listed, patterns, excluded);
    expect(found.map(({ address }) => address).join(" ")).toBe(names);
  });

  test("a number that a Bluetooth port has too is not searched", () => {
    expect(new PortSearch().find([uno, { ...listed[4], name: "COM10" }], ["COM*"], [])).toEqual([]);
  });

  test("with no time of arrival, a plugging changes when the port was seen to be away", () => {
    const search = new PortSearch();
    const [first, same, , again] = [[uno], [uno], [], [uno]].map((now) => search.find(now, ["COM*"], [])[0]?.plugging);
    expect([same === first, again === first]).toEqual([true, false]);
  });

  test.each([
    [2, false, "is not there"],
    [5, false, "is busy"],
    [31, false, "(Windows error 31). Plug the board in again"],
    [121, true, "It is a Bluetooth port"],
  ])("error %p is explained", (error, bluetooth, words) => {
    expect(explain("COM3", error, bluetooth).message).toContain(words);
  });
});

// The numbers are what a C compiler made of Darwin's headers.
describe("macOS", () => {
  const [TIOCSETA, IOSSIOSPEED] = [0x80487414, 0x80085402];

  function recording(refused = []) {
    const calls = [];
    const call = (_, request, argument) => {
      calls.push(argument ? [request, Buffer.from(argument.buffer)] : [request]);
      return refused.includes(request) ? -1 : 0;
    };
    return { calls, terminal: macTerminal({ ioctl: call, flock: call, tcflush: call }) };
  }

  function termios(baud) {
    const [IGNBRK, IGNPAR, INPCK, CS8, CREAD, HUPCL, CLOCAL, VMIN] = [1, 4, 0x10, 0x300, 0x800, 0x4000, 0x8000, 16];
    const bytes = Buffer.alloc(72);
    bytes.writeUInt32LE(IGNBRK | IGNPAR | INPCK, 0);
    bytes.writeUInt32LE(CS8 | CREAD | HUPCL | CLOCAL, 16);
    bytes[32 + VMIN] = 1;
    for (const offset of [56, 64]) bytes.writeUInt32LE(baud, offset);
    return bytes;
  }

  test("a baud is set by IOSSIOSPEED, after a termios with a standard one", () => {
    const { calls, terminal } = recording();
    expect(terminal.setRaw(3, 250000)).toBe(true);
    expect(calls).toEqual([
      [TIOCSETA, termios(9600)],
      [IOSSIOSPEED, Buffer.from("90d0030000000000", "hex")],
    ]);
  });

  test("a device without IOSSIOSPEED gets the baud in its termios, and one that takes neither is refused", () => {
    const { calls, terminal } = recording([IOSSIOSPEED]);
    expect([terminal.setRaw(3, 57600), calls.at(-1)]).toEqual([true, [TIOCSETA, termios(57600)]]);
    expect(recording([TIOCSETA]).terminal.setRaw(3, 57600)).toBe(false);
  });

  test("the exclusive mark, DTR and the flush have Darwin's numbers", () => {
    const { calls, terminal } = recording();
    for (const on of [true, false]) {
      terminal.setExclusive(3, on);
      terminal.setDtr(3, on);
    }
    terminal.discardInput(3);
    const lines = Buffer.of(6, 0, 0, 0);
    expect(calls).toEqual([[0x2000740d], [0x8004746c, lines], [0x2000740e], [0x8004746b, lines], [1]]);
  });

  test("a port gets the id of its own USB device, not of a hub or a neighbour", () => {
    const tree = `+-o Hub@01100000  <class IOUSBHostDevice>
  | {
  |   "idVendor" = 1507
  |   "idProduct" = 1552
  | }
  +-o Arduino Leonardo@01110000  <class IOUSBHostDevice>
  | | {
  | |   "idProduct" = 32822
  | |   "USB Product Name" = "Arduino Leonardo"
  | |   "idVendor" = 9025
  | | }
  | +-o IOSerialBSDClient  <class IOSerialBSDClient>
  |     {
  |       "IOCalloutDevice" = "/dev/cu.usbmodem1101"
  |     }
  +-o IOUSBHostDevice@01120000  <class IOUSBHostDevice>
    | {
    |   "idVendor" = 1027
    |   "idProduct" = 24577
    | }
    +-o IOSerialBSDClient  <class IOSerialBSDClient>
        {
          "IOCalloutDevice" = "/dev/cu.usbserial-A5"
        }`;
    expect(Object.fromEntries(parseIoreg(tree))).toEqual({
      "/dev/cu.usbmodem1101": { usbId: "2341:8036", title: "Arduino Leonardo" },
      "/dev/cu.usbserial-A5": { usbId: "0403:6001" },
    });
  });
});
