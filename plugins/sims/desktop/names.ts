import { type Command, type ControlSpec, didYouMean } from "cockpit";
import { type Chord, parseChords } from "./chords.ts";
import type { Options } from "./client.ts";
import { AXES } from "./keys.ts";
import type { Layout } from "./layouts.ts";

const GUARD_COMMANDS = ["arm", "kill", "resume"] as const;
/** Never known, which keeps a pot from pointing or typing at start-up. */
const UNKNOWABLE = "position";
const WRITE_ONLY = { state: UNKNOWABLE, unreadable: true, range: [0, 1] } as const;
const VALUES = ["armed", "killed", "joystick", "typed", UNKNOWABLE];
const CONTROLS = ["pointer/x", "pointer/y", ...AXES.map((axis) => `joystick/${axis}`)];

export const noJoystick = ({ via }: Options): string =>
  via === "sendinput" || (via === undefined && process.platform === "win32")
    ? "SendInput has no joystick. Use keys, or run Cockpit on a Raspberry Pi that is this PC's joystick"
    : 'X11 has no joystick. For one, use via = "uinput" under [sim]';
export const usesJoystick = ({ name, value }: Command): boolean =>
  name.startsWith("joystick/") || /\bbutton\d/i.test(String(value));

function known(text: string, names: readonly string[], fault: string): string {
  const name = text.trim().toLowerCase();
  if (names.includes(name)) return name;
  throw new Error(`${fault}, and has no "${text.trim().slice(0, 80)}". ${didYouMean(name, names)}`);
}

export const valueName = (text: string): string =>
  known(text, VALUES, "the desktop can read nothing back from a simulator");

export const valueType = (name: string): "number" | "text" => (name === "typed" ? "text" : "number");

/** Reads `lever: LOWER HIGHER SECONDS`: the two keys, and how long one takes from stop to stop. */
export function parseLever(text: string, layout: Layout): { lower: Chord; higher: Chord; seconds: number } {
  const [, keys = "", seconds] = /^\s*lever:(.*\S)\s+(\d+|\d*\.\d+)\s*$/is.exec(text) ?? [];
  const [lower, higher, third] = keys ? parseChords(keys, layout) : [];
  if (lower && lower.text === higher?.text)
    throw new Error(
      `"${lower.text}" cannot move it both ways. Write the key that lowers it, and then the one that raises it`,
    );
  if (lower && higher && !third && Number(seconds) >= 0.1 && Number(seconds) <= 60)
    return { lower, higher, seconds: Number(seconds) };
  throw new Error(
    'write its two keys and the seconds from stop to stop, 0.1 to 60, as in "lever: PageDown PageUp 1.2"',
  );
}

export function controlSpec(text: string, { layout }: Options): ControlSpec {
  if (/^\s*lever:/i.test(text)) {
    const { lower, higher, seconds } = parseLever(text, layout);
    return { name: `lever: ${lower.text} ${higher.text} ${seconds}`, ...WRITE_ONLY };
  }
  const name = known(text, CONTROLS, 'the desktop can set only its pointer, its joystick and a "lever: …"');
  if (name.startsWith("pointer")) return { name, ...WRITE_ONLY };
  return { name, range: [-1, 1], release: { name, value: 0 } };
}

/** Refuses a joystick button on X11 and SendInput. A profile's binding may name one that it never uses, so only a rig's is checked. */
export function parseRigCommand(text: string, options: Options): Command {
  const command = parseCommand(text, options);
  if ((options.via === "x11" || options.via === "sendinput") && usesJoystick(command))
    throw new Error(noJoystick(options));
  return command;
}

export function parseCommand(text: string, { layout }: Options): Command {
  const order = GUARD_COMMANDS.find((name) => name === text.trim().toLowerCase());
  if (order) return { name: order };
  const chords = parseChords(text, layout).map((chord) => chord.text);
  return { name: "keys", value: chords.join(" ") };
}
