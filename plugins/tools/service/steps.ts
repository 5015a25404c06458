import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { HOME, NAME, PATHS, type Program, RIG, RULES, unit, WATCHER } from "./files.ts";

/** A file to write, or a command to run. One that has a `warning` may fail. */
export type Step =
  { readonly path: string; readonly text: string } | { readonly run: readonly string[]; readonly warning?: string };

/** What may lie beside a rig, and belongs to it. */
const COMPANIONS = ["profiles", "plugins", "dcs-bios"];
const UNITS = [`${NAME}.service`, `${NAME}.path`];

export interface Installation {
  readonly program: Program;
  readonly gadget: boolean;
  /** The rig to copy. Undefined if the service has one already. */
  readonly rig: string | undefined;
  /** Who ran sudo. */
  readonly owner: string | undefined;
  readonly userExists: boolean;
}

function copying(rig: string, { folder }: Program): Step[] {
  const from = dirname(resolve(rig));
  const companions = COMPANIONS.map((name) => join(from, name)).filter(existsSync);
  // In a checkout these are the built-in ones, which the service finds where they are.
  const own = from === folder ? [] : companions;
  return [
    { run: ["cp", "-nL", "--", resolve(rig), RIG] },
    ...own.map((path) => ({ run: ["cp", "-nLR", "--", path, HOME] })),
    { run: ["chown", "-R", `${NAME}:${NAME}`, HOME] },
    { run: ["chmod", "-R", "g+rwX", HOME] },
  ];
}

export function installing({ program, gadget, rig, owner, userExists }: Installation): Step[] {
  const addUser = ["useradd", "--system", "--user-group", "--home-dir", HOME, "--shell", "/usr/sbin/nologin", NAME];
  const udev = "udev is not running, so its rules count from the next boot";
  return [
    ...(userExists ? [] : [{ run: addUser }]),
    { run: ["groupadd", "--force", "--system", "dialout"] },
    ...(owner ? [{ run: ["usermod", "--append", "--groups", `${NAME},dialout`, "--", owner] }] : []),
    { run: ["install", "-d", "-o", NAME, "-g", NAME, "-m", "2775", HOME] },
    ...(rig === undefined ? [] : copying(rig, program)),
    { path: PATHS.unit, text: unit(program, { gadget }) },
    { path: PATHS.watcher, text: WATCHER },
    { path: PATHS.rules, text: RULES },
    { run: ["udevadm", "control", "--reload"], warning: udev },
    {
      run: ["udevadm", "trigger", ...["tty", "hidraw", "misc"].map((name) => `--subsystem-match=${name}`)],
      warning: udev,
    },
    { run: ["systemctl", "enable", ...UNITS] },
    // So that a power cut just after this loses nothing.
    { run: ["sync"] },
    ...(existsSync("/run/systemd/system")
      ? [
          { run: ["systemctl", "daemon-reload"] },
          { run: ["systemctl", "restart", ...UNITS], warning: "it did not start. cockpit service status says why" },
        ]
      : []),
  ];
}

/** The rig, the profiles and their user stay. */
export function removing(): Step[] {
  const running = existsSync("/run/systemd/system");
  return [
    {
      run: ["systemctl", "disable", ...(running ? ["--now"] : []), ...UNITS.toReversed()],
      warning: "it was not installed",
    },
    { run: ["rm", "-f", ...Object.values(PATHS)] },
    ...(running ? [{ run: ["systemctl", "daemon-reload"] }] : []),
    { run: ["udevadm", "control", "--reload"], warning: "udev is not running" },
  ];
}
