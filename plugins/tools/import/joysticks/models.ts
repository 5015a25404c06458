// Which of Cockpit's boards a controller is, by the name that MobiFlight has for it.
import type { Keys } from "../keys.ts";

export interface Model {
  readonly kind: string;
  readonly id: string;
  readonly options: Keys;
}

const MODELS: readonly (readonly [name: RegExp, kind: string, id: string])[] = [
  [/^alpha flight controls$/i, "honeycomb-alpha", "alpha"],
  [/^bravo throttle quadrant$/i, "honeycomb-bravo", "bravo"],
  [/^(logitech|saitek).*switch panel/i, "logitech-switch", "switch"],
  [/^(logitech|saitek).*radio panel/i, "logitech-radio", "radio"],
  [/^(logitech|saitek).*multi panel/i, "logitech-multi", "multi"],
  [/^win(wing|ctrl) .*\bfcu\b/i, "winwing-fcu", "fcu"],
  [/^win(wing|ctrl) .*\bpap\W?3\b[^+]*$/i, "winwing-pap3", "mcp"],
  [/^win(wing|ctrl) .*\bmcdu\b/i, "winwing-mcdu", "mcdu"],
  [/^win(wing|ctrl) .*\bpfp\W?3n\b/i, "winwing-pfp3n", "cdu"],
  [/^win(wing|ctrl) .*\bpfp\W?4\b/i, "winwing-pfp4", "cdu"],
  [/^win(wing|ctrl) .*\bpfp\W?7\b/i, "winwing-pfp7", "cdu"],
  [/^win(wing|ctrl) (pdc\W?3n|3n\W?pdc)\b/i, "winwing-pdc3n", "efis"],
  [/^win(wing|ctrl) (pdc\W?3m|3m\W?pdc)\b/i, "winwing-pdc3m", "efis"],
];

const SEATS: readonly (readonly [name: RegExp, seat: string])[] = [
  [/\b(captain|l|left)$/i, "captain"],
  [/\b(co\W?pilot|r|right)$/i, "first-officer"],
  [/\bobserver$/i, "observer"],
];

/** Such as "vpcMongoost" for "VPC MongoosT-50CM3". */
function idOf(name: string): string {
  const [first = "stick", second = ""] = name.toLowerCase().match(/\b[a-z][a-z\d]+/g) ?? [];
  return first + second.charAt(0).toUpperCase() + second.slice(1);
}

export function modelOf(given: string): Model {
  const name = given.trim();
  const [, kind, id] = MODELS.find(([pattern]) => pattern.test(name)) ?? [];
  if (kind === undefined || id === undefined)
    return { kind: "hid", id: idOf(name), options: { name: name || "joystick" } };
  const seat = /mcdu|pfp|pdc/.test(kind) ? SEATS.find(([pattern]) => pattern.test(name))?.[1] : undefined;
  return { kind, id, options: seat === undefined ? {} : { seat } };
}
