// The macOS terminal calls that Bun lacks, as numbers and layouts from Darwin's headers. Never run on a Mac.
import type { Terminal } from "../unix/terminal.ts";

const TERMIOS_BYTES = 72;

/** A request's number, as <sys/ioccom.h> builds it. One with a size passes that many bytes in. */
const request = (group: string, number: number, size = 0): number =>
  (size > 0 ? 0x80000000 : 0x20000000) + (size << 16) + (group.charCodeAt(0) << 8) + number;

const TIOCEXCL = request("t", 13);
const TIOCNXCL = request("t", 14);
const TIOCSETA = request("t", 20, TERMIOS_BYTES);
const TIOCMBIC = request("t", 107, 4);
const TIOCMBIS = request("t", 108, 4);
const IOSSIOSPEED = request("T", 2, 8);

/** IGNBRK, IGNPAR and INPCK: a damaged byte is dropped, not turned into a zero. */
const INPUT_FLAGS = 0x15n;
/** CLOCAL, HUPCL, CREAD and CS8. */
const CONTROL_FLAGS = 0xcb00n;
const VMIN_OFFSET = 48;
const STANDARD_BAUD = 9600;
const TCIFLUSH = 1;
const DTR_AND_RTS = 0x6;
const [LOCK_EXCLUSIVE_NOW, UNLOCK] = [0x6, 0x8];

export type IoctlArgument = Uint32Array | BigUint64Array | null;

/** The C library's calls. Each gives 0 for success. */
export interface LibSystem {
  ioctl(fd: number, request: number, argument: IoctlArgument): number;
  flock(fd: number, operation: number): number;
  tcflush(fd: number, queue: number): number;
}

/** struct termios: four flag words of 8 bytes, 20 control characters, and the two speeds. */
function rawTermios(baud: number): BigUint64Array {
  const termios = BigUint64Array.of(INPUT_FLAGS, 0n, CONTROL_FLAGS, 0n, 0n, 0n, 0n, BigInt(baud), BigInt(baud));
  new Uint8Array(termios.buffer)[VMIN_OFFSET] = 1;
  return termios;
}

export function macTerminal({ ioctl, flock, tcflush }: LibSystem): Terminal {
  const succeeds = (fd: number, number: number, argument: IoctlArgument): boolean => ioctl(fd, number, argument) === 0;
  return {
    advice: {
      example: "/dev/cu.usbmodem1101",
      list: "ls /dev/cu.*",
      permission: "Allow the accessory under Privacy & Security in System Settings",
    },
    isPty: (device) => /^\/dev\/ttys\d+$/.test(device),
    lock: (fd) => flock(fd, LOCK_EXCLUSIVE_NOW) === 0,
    unlock: (fd) => void flock(fd, UNLOCK),
    setExclusive: (fd, exclusive) => void succeeds(fd, exclusive ? TIOCEXCL : TIOCNXCL, null),
    // Drivers take only the standard speeds in a termios, and any by IOSSIOSPEED. A pty has only the first way.
    setRaw: (fd, baud) =>
      (succeeds(fd, TIOCSETA, rawTermios(STANDARD_BAUD)) &&
        succeeds(fd, IOSSIOSPEED, BigUint64Array.of(BigInt(baud)))) ||
      succeeds(fd, TIOCSETA, rawTermios(baud)),
    setDtr: (fd, raised) => succeeds(fd, raised ? TIOCMBIS : TIOCMBIC, Uint32Array.of(DTR_AND_RTS)),
    discardInput: (fd) => void tcflush(fd, TCIFLUSH),
  };
}
