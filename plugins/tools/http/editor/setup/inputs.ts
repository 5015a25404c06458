// All that the welcome can choose. Any other key is refused, so it can name no file and grant no typing.
import { v } from "cockpit";
import { NAME } from "../call.ts";

const MOST_BOARDS = 64;
const MOST_FILES = 200;

/** `address` is HOST or HOST:PORT, or empty for this machine. */
export const SIM = v.strictObject({ kind: NAME, address: v.pipe(v.string(), v.trim(), v.maxLength(300)) });

const TEXT = v.exactOptional(v.pipe(v.string(), v.maxLength(200)));
const USB_ID = v.exactOptional(v.pipe(v.number(), v.integer()));

export const BOARD = v.strictObject({
  id: NAME,
  keys: v.strictObject({ kind: NAME, port: TEXT, name: TEXT, serial: TEXT, vendor: USB_ID, product: USB_ID }),
});

export const FILES = v.pipe(
  v.array(v.strictObject({ name: v.pipe(v.string(), v.maxLength(300)), base64: v.string() })),
  v.minLength(1),
  v.maxLength(MOST_FILES),
);

export const PLAN = v.strictObject({
  sim: SIM,
  /** With a profile, one that has the id of the profile's board takes its place. */
  boards: v.pipe(v.array(BOARD), v.maxLength(MOST_BOARDS)),
  start: v.variant("from", [
    v.strictObject({ from: v.literal("nothing") }),
    v.strictObject({ from: v.literal("profile"), profile: NAME }),
    v.strictObject({ from: v.literal("project"), files: FILES }),
  ]),
});
