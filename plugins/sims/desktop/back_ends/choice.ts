import { accessSync, constants, existsSync } from "node:fs";
import type { Session } from "cockpit";
import { GADGET_FOLDER } from "./descriptors.ts";

/** A way to the desktop. Keys, clicks and the joystick's buttons all go by their Linux codes. */
export interface BackEnd {
  readonly title: string;
  readonly hasJoystick: boolean;
  /** True if the keys go, or most likely go, to Windows, whose layouts have more dead keys. */
  readonly typesOnWindows?: boolean;
  key(code: number, down: boolean): void;
  /** Each from 0 to 1. */
  point(x: number, y: number): void;
  /** From -1 to 1. */
  axis(index: number, value: number): void;
  /** Resolves once all that was given has got through. */
  close(): Promise<void>;
}

export interface Way {
  readonly via?: "gadget" | "uinput" | "x11" | "sendinput" | undefined;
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
  if (process.platform === "win32") return "sendinput";
  if (display !== undefined) return "x11";
  if (existsSync(GADGET_FOLDER)) return "gadget";
  // If neither is there, uinput is tried, since its error says what to do.
  return !mayWrite("/dev/uinput") && process.env.DISPLAY ? "x11" : "uinput";
}

/** A joystick that nothing uses is left out where it can be, since games list every one. */
export async function openBackEnd(session: Session, way: Way, joystick: boolean): Promise<BackEnd> {
  if (process.platform !== "linux" && process.platform !== "win32")
    throw new Error(
      "typing works only from Linux and Windows. For a Mac, run Cockpit on a Raspberry Pi, and see: cockpit gadget --help",
    );
  const via = way.via ?? firstUsable(way);
  if ((via === "sendinput") !== (process.platform === "win32"))
    throw new Error(
      `via = "${via}" works only on ${via === "sendinput" ? "Windows" : "Linux"}. Take that line out of [sim], and Cockpit chooses for itself`,
    );
  if (via === "sendinput") {
    const { windowsInput } = await import("./send_input_system.ts");
    return (await import("./send_input.ts")).openSendInput(session, windowsInput());
  }
  if (via === "gadget") return (await import("./gadget.ts")).openGadget(session);
  if (via === "uinput") return (await import("./uinput.ts")).openUinput(joystick);
  return (await import("./x11.ts")).openX11(session, way.display ?? process.env.DISPLAY ?? "");
}
