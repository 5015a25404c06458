import { accessSync, constants, existsSync } from "node:fs";
import type { Session } from "cockpit";
import { GADGET_FOLDER } from "./descriptors.ts";

/** A way to the desktop. Keys, clicks and the joystick's buttons all go by their Linux codes. */
export interface BackEnd {
  readonly title: string;
  readonly hasJoystick: boolean;
  /** True if it types on another machine. */
  readonly remote?: boolean;
  key(code: number, down: boolean): void;
  /** Each from 0 to 1. */
  point(x: number, y: number): void;
  /** From -1 to 1. */
  axis(index: number, value: number): void;
  /** Resolves once all that was given has got through. */
  close(): Promise<void>;
}

export interface Way {
  readonly via?: "gadget" | "uinput" | "x11" | undefined;
  readonly display?: string | undefined;
}

function mayWrite(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function firstUsable({ display }: Way): NonNullable<Way["via"]> {
  if (display !== undefined) return "x11";
  if (existsSync(GADGET_FOLDER)) return "gadget";
  // If neither is there, uinput is tried, since its error says what to do.
  return !mayWrite("/dev/uinput") && process.env.DISPLAY ? "x11" : "uinput";
}

/** A joystick that nothing uses is left out where it can be, since games list every one. */
export async function openBackEnd(session: Session, way: Way, joystick: boolean): Promise<BackEnd> {
  if (process.platform !== "linux")
    throw new Error(
      "typing works only from Linux. For Windows or a Mac, run Cockpit on a Raspberry Pi, and see: cockpit gadget --help",
    );
  const via = way.via ?? firstUsable(way);
  if (via === "gadget") return (await import("./gadget.ts")).openGadget(session);
  if (via === "uinput") return (await import("./uinput.ts")).openUinput(joystick);
  return (await import("./x11.ts")).openX11(session, way.display ?? process.env.DISPLAY ?? "");
}
