import { readdirSync, readFileSync } from "node:fs";
import { type Finding, note, ok } from "./finding.ts";

/** Services that take serial ports for their own. */
const MEDDLERS = {
  ModemManager:
    "It holds each new board for some seconds, and sends it bytes. With no modem here: sudo systemctl disable --now ModemManager",
  brltty: "It can take a CH340 board's port away. With no braille display here: sudo apt remove brltty",
};

function read(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

function serialGroup(): Finding[] {
  const [, name, id] = /^(dialout|uucp):[^:]*:(\d+)/m.exec(read("/etc/group")) ?? [];
  if (name === undefined) return [];
  if (process.getuid?.() === 0 || process.getgroups?.().includes(Number(id)))
    return [ok("this user may open serial ports")];
  return [
    note(
      `this user is not in the group ${name}, which serial ports need. Run sudo usermod -aG ${name} $USER, then log in again`,
    ),
  ];
}

export function checkMachine(): Finding[] {
  if (process.platform === "darwin")
    return [note("Cockpit has never been run on a Mac. doctor --report helps us to mend it")];
  if (process.platform !== "linux") return [];
  const running = new Set(
    readdirSync("/proc").map((entry) => (/^\d+$/.test(entry) ? read(`/proc/${entry}/comm`).trim() : "")),
  );
  return [
    ...serialGroup(),
    ...Object.entries(MEDDLERS).flatMap(([name, cure]) =>
      running.has(name) ? note(`${name} is running. ${cure}`) : [],
    ),
  ];
}
