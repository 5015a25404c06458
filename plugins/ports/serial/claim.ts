import { closeSync, constants, openSync, realpathSync, statSync } from "node:fs";
import { isatty } from "node:tty";
import { findHolder } from "./holder.ts";
import { lock, setExclusive } from "./termios.ts";

function busy(path: string, holder = "another program"): Error {
  return new Error(
    `${path} is busy: ${holder} has it open. Close that program, such as a serial monitor or another Cockpit`,
  );
}

function explain(path: string, error: NodeJS.ErrnoException): Error {
  if (error.code === undefined) return error;
  if (["ENOENT", "ENODEV", "ENXIO", "EIO"].includes(error.code))
    return new Error(`${path} is not there. Plug the board in, or look for its port with ls /dev/serial/by-id`);
  if (["EACCES", "EPERM"].includes(error.code))
    return new Error(`this user may not open ${path}. Run sudo usermod -aG dialout $USER, then log in again`);
  return error.code === "EBUSY" ? busy(path) : new Error(`${path} cannot be opened: ${error.message}`);
}

/** Opens a serial device for this process alone, and gives its descriptor. */
export async function claimDevice(path: string): Promise<number> {
  const notSerial = new Error(`${path} is not a serial port. Name one such as /dev/ttyACM0`);
  let fd: number | undefined;
  try {
    if (!statSync(path).isCharacterDevice()) throw notSerial;
    const device = realpathSync(path);
    // The program that makes a pty often keeps it open, and an exclusive mark would outlive a crash there.
    const pty = device.startsWith("/dev/pts/");
    // Many programs take no lock at all, so look for them before touching the port.
    const holder = pty ? undefined : await findHolder(device);
    if (holder !== undefined) throw busy(path, holder);

    fd = openSync(device, constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);
    if (!isatty(fd)) throw notSerial;
    if (!lock(fd)) throw busy(path);
    if (!pty) setExclusive(fd, true);
    return fd;
  } catch (error) {
    if (fd !== undefined) closeSync(fd);
    throw explain(path, error as NodeJS.ErrnoException);
  }
}
