// COM ports under Wine. Each is a pty, with an entry in the registry by which Windows lists it.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { $ } from "bun";
import { folderWith, onCleanup } from "./cleanup.ts";
import { Pty } from "./pty.ts";
import { inWine, PREFIX, WINE, windowsPath } from "./wine.ts";

const PORTS_CLASS = "{4d36e978-e325-11ce-bfc1-08002be10318}";
/** DEVPKEY_Device_LastArrivalDate, whose registry type says that it is a FILETIME. */
const ARRIVAL = "Properties\\{83da6326-97a6-4088-9453-a1923f573b29}\\0066";
let arrivals = 0n;

/** Where a pty's link must be, to be this port. */
export const comPath = (name) => join(PREFIX, "dosdevices", name.toLowerCase());

async function importKeys(lines) {
  const folder = folderWith({ "port.reg": ["REGEDIT4", "", ...lines, ""].join("\r\n") });
  await inWine(WINE, "reg", "import", windowsPath(join(folder, "port.reg")));
}

/** Makes Windows list a port, whether or not it can be opened. Gives the function that takes it off the list. */
export async function listCom(name, { usbId = "2341:0043", title = "Arduino Uno", instance } = {}) {
  const [vendor, product] = usbId.toUpperCase().split(":");
  const key = `HKEY_LOCAL_MACHINE\\System\\CurrentControlSet\\Enum\\${instance ?? `USB\\VID_${vendor}&PID_${product}\\${name}`}`;
  const arrival = new Uint8Array(BigUint64Array.of(++arrivals).buffer).toHex().match(/../g);
  let unlisted;
  const unlist = () => (unlisted ??= importKeys([`[-${key}]`]));
  onCleanup(unlist);
  // The class comes last, so that the port is never listed in part.
  await importKeys([
    ...[`[${key}\\Device Parameters]`, `"PortName"="${name}"`],
    ...[`[${key}\\${ARRIVAL}]`, `@=hex(ffff0010):${arrival}`],
    ...[`[${key}]`, `"FriendlyName"="${title} (${name})"`, '"Class"="Ports"', `"ClassGUID"="${PORTS_CLASS}"`],
  ]);
  return unlist;
}

/**
 * Plugs in a bare pty, or a `board` such as a LiveBoard, as a listed port. The other options are `listCom`'s.
 *
 *     const port = await plugCom("COM20", { board: new LiveBoard("uno", { name: "rpm" }) });
 *     await port.unplug();
 */
export async function plugCom(name, { board, ...listing } = {}) {
  const pty = board ? board.plug(comPath(name)).pty : new Pty(comPath(name));
  const unlist = await listCom(name, listing);
  return { pty, unplug: () => pty.unplug().then(unlist) };
}

/** A program that is given this `env` finds DTR and RTS on its ptys. `changes` gives their states so far, as "DR", "-R"… */
export async function modemLines() {
  const folder = folderWith();
  const [library, log] = ["modem_lines.so", "log"].map((name) => join(folder, name));
  await $`gcc -Wall -Werror -shared -fPIC -o ${library} ${join(import.meta.dir, "modem_lines.c")}`;
  writeFileSync(log, "");
  return {
    env: { LD_PRELOAD: library, MODEM_LINES_LOG: log },
    changes: () => readFileSync(log, "utf8").split("\n").slice(0, -1),
  };
}
