// The Linux terminal calls that Bun lacks. Their numbers and layouts are the same on x64 and arm64.
import { dlopen } from "bun:ffi";

const TCSETS = 0x5402;
const TCGETS2 = 0x802c542a;
const TCSETS2 = 0x402c542b;
const TCFLSH = 0x540b;
const TIOCEXCL = 0x540c;
const TIOCNXCL = 0x540d;
const TIOCGEXCL = 0x80045440;
const TIOCMBIS = 0x5416;
const TIOCMBIC = 0x5417;
const TIOCGSERIAL = 0x541e;
const TIOCSSERIAL = 0x541f;

/** IGNBRK, IGNPAR and INPCK: a damaged byte is dropped, not turned into a zero. */
const INPUT_FLAGS = 0x15;
/** CLOCAL, HUPCL, CREAD and CS8. */
const CONTROL_FLAGS = 0xcb0;
const B38400 = 0xf;
/** The speed is given as a number, which may be any. */
const BOTHER = 0x1000;
const VMIN_OFFSET = 23;
const ASYNC_LOW_LATENCY = 0x2000;
const DTR_AND_RTS = 0x6;
const [LOCK_EXCLUSIVE_NOW, UNLOCK] = [0x6, 0x8];

const { ioctl, flock } = dlopen("libc.so.6", {
  ioctl: { args: ["i32", "u64", "ptr"], returns: "i32" },
  flock: { args: ["i32", "i32"], returns: "i32" },
}).symbols;

const succeeds = (fd: number, request: number, argument: Uint32Array | null): boolean =>
  ioctl(fd, request, argument) === 0;

/** Takes the advisory lock. False if another program has it, or has marked the port exclusive. */
export function lock(fd: number): boolean {
  // The kernel lets root open an exclusive port, so root has to check for itself.
  const marked = new Uint32Array(1);
  succeeds(fd, TIOCGEXCL, marked);
  return marked[0] === 0 && flock(fd, LOCK_EXCLUSIVE_NOW) === 0;
}

export function unlock(fd: number): void {
  flock(fd, UNLOCK);
}

/** While set, the kernel refuses to open the port for others. */
export function setExclusive(fd: number, exclusive: boolean): void {
  succeeds(fd, exclusive ? TIOCEXCL : TIOCNXCL, null);
}

/** struct termios2: four flag words, a byte and 19 control characters, and the two speeds. */
function rawTermios(speedFlag: number, baud: number): Uint32Array {
  const termios = Uint32Array.of(INPUT_FLAGS, 0, CONTROL_FLAGS | speedFlag, 0, 0, 0, 0, 0, 0, baud, baud);
  new Uint8Array(termios.buffer)[VMIN_OFFSET] = 1;
  return termios;
}

/** Sets raw 8N1 at any baud. False if the port cannot do it. */
export function setRaw(fd: number, baud: number): boolean {
  const termios = rawTermios(BOTHER, baud);
  if (!succeeds(fd, TCSETS2, termios) || !succeeds(fd, TCGETS2, termios)) return false;
  // A driver that cannot reach a speed picks another and reports success.
  return Math.abs((termios[10] ?? 0) - baud) <= baud * 0.03;
}

/** Sets raw 8N1 by the older call, for a port whose speed means nothing. QEMU's user mode has only this one. */
export function setRawWithoutSpeed(fd: number): boolean {
  return succeeds(fd, TCSETS, rawTermios(B38400, 0));
}

export function discardInput(fd: number): void {
  succeeds(fd, TCFLSH, null);
}

/** An FTDI adapter otherwise holds bytes back for 16 ms. Other drivers ignore or refuse it. */
export function setLowLatency(fd: number): void {
  // struct serial_struct, whose fifth word is the flags.
  const serial = new Uint32Array(18);
  if (!succeeds(fd, TIOCGSERIAL, serial)) return;
  serial[4] = (serial[4] ?? 0) | ASYNC_LOW_LATENCY;
  succeeds(fd, TIOCSSERIAL, serial);
}

/** False if the port has no such lines. */
export function setDtr(fd: number, raised: boolean): boolean {
  return succeeds(fd, raised ? TIOCMBIS : TIOCMBIC, Uint32Array.of(DTR_AND_RTS));
}
