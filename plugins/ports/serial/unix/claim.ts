import { closeSync, constants, openSync, realpathSync, statSync } from "node:fs";
import { isatty } from "node:tty";
import { UnixDevice } from "./device.ts";
import type { Terminal } from "./terminal.ts";

function busy(path: string, holder = "another program"): Error {
  return new Error(
    `${path} is busy: ${holder} has it open. Close that program, such as a serial monitor or another Cockpit`,
  );
}

function explain(path: string, error: NodeJS.ErrnoException, { advice }: Terminal): Error {
  if (error.code === undefined) return error;
  if (["ENOENT", "ENODEV", "ENXIO", "EIO"].includes(error.code))
    return new Error(`${path} is not there. Plug the board in, or look for its port with ${advice.list}`);
  if (["EACCES", "EPERM"].includes(error.code))
    return new Error(`this user may not open ${path}. ${advice.permission}`);
  return error.code === "EBUSY" ? busy(path) : new Error(`${path} cannot be opened: ${error.message}`);
}

/** Opens a serial device for this process alone. */
export async function claimDevice(path: string, terminal: Terminal): Promise<UnixDevice> {
  const notSerial = new Error(`${path} is not a serial port. Name one such as ${terminal.advice.example}`);
  let fd: number | undefined;
  try {
    if (!statSync(path).isCharacterDevice()) throw notSerial;
    const device = realpathSync(path);
    // The program that makes a pty often keeps it open, and an exclusive mark would outlive a crash there.
    const pty = terminal.isPty(device);
    // Many programs take no lock at all, so look for them before touching the port.
    const holder = pty ? undefined : await terminal.findHolder?.(device);
    if (holder !== undefined) throw busy(path, holder);

    fd = openSync(device, constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);
    if (!isatty(fd)) throw notSerial;
    if (!terminal.lock(fd)) throw busy(path);
    if (!pty) terminal.setExclusive(fd, true);
    return new UnixDevice(fd, pty, terminal);
  } catch (error) {
    if (fd !== undefined) closeSync(fd);
    throw explain(path, error as NodeJS.ErrnoException, terminal);
  }
}
