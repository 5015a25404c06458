// The devices for all of one joystick's output rows.
import type { PanelTable } from "cockpit/boards/hid";
import { CannotImport } from "../cannot_import.ts";
import { Addresses, type JoystickOutput, type Recipe, type Settings } from "./addresses.ts";
import { lightsOf } from "./lights.ts";
import { FCU } from "./winwing_fcu.ts";
import { PAP3 } from "./winwing_pap3.ts";

/** Its keys have no board. */
export interface JoystickDevice extends Settings {
  readonly label: string;
  readonly rows: readonly JoystickOutput[];
}

export interface JoystickOutputs {
  readonly devices: readonly JoystickDevice[];
  /** Why a row cannot come across. */
  readonly refused: ReadonlyMap<JoystickOutput, string>;
}

const WINDOWS: Readonly<Record<string, Readonly<Record<string, Recipe>>>> = {
  "winwing-fcu": FCU,
  "winwing-pap3": PAP3,
};

/** The name says which EFIS panels are joined to an FCU, as in "FCU-32 + EFIS-32L". Nothing is sent to any other. */
function isFitted(pin: string, controller: string, rows: readonly JoystickOutput[]): boolean {
  const [, side] = /^(left|right)-/.exec(pin) ?? [];
  if (side === undefined || new RegExp(`EFIS\\S*${side[0]}\\b`, "i").test(controller)) return true;
  return rows.some(({ address }) => address.toLowerCase().endsWith(` ${side}`));
}

function reasonFor({ address, display }: JoystickOutput, kind: string): string {
  if (kind === "hid") return "Cockpit does not know this controller's lamps and windows";
  if (kind.startsWith("logitech-") && display.type === "lcd")
    return 'this window follows the panel\'s selector. Give it digits with a "when" for each position';
  if (kind in WINDOWS && address.includes("On/Off")) return "it changes a window that no row gives a value";
  return `Cockpit has no pin for "${address}" on this panel`;
}

export function outputsOf(
  controller: string,
  kind: string,
  table: PanelTable | undefined,
  rows: readonly JoystickOutput[],
): JoystickOutputs {
  const labels = rows.filter(({ display }) => display.type === "pins").map(({ address }) => address);
  const recipes = { ...WINDOWS[kind], ...(table && lightsOf(table, labels)) };
  const devices: JoystickDevice[] = [];
  const failures = new Map<JoystickOutput, string>();
  for (const [pin, recipe] of Object.entries(recipes)) {
    if (kind === "winwing-fcu" && !isFitted(pin, controller, rows)) continue;
    const addresses = new Addresses(rows);
    try {
      const settings = recipe(addresses);
      if (settings === undefined) continue;
      const used = rows.filter((row) => addresses.used.has(row));
      // A lamp is one row's own. A window, a legend or a dimmer may be made from many, or share one.
      const isOwn = used.length === 1 && used[0]?.display.type === "pins";
      const words = pin.replaceAll("-", " ") + (settings.keys.kind === "digits" ? " window" : "");
      const label = (isOwn && used[0]?.description) || words;
      devices.push({ ...settings, label, keys: { kind: settings.keys.kind, pin, ...settings.keys }, rows: used });
    } catch (error) {
      if (!(error instanceof CannotImport)) throw error;
      for (const row of addresses.used) failures.set(row, error.message);
    }
  }
  const imported = new Set(devices.flatMap((device) => device.rows));
  const left = rows.filter((row) => failures.has(row) || !imported.has(row));
  return { devices, refused: new Map(left.map((row) => [row, failures.get(row) ?? reasonFor(row, kind)])) };
}
