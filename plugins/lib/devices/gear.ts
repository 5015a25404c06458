import type { Action, Command, Control } from "cockpit";

/** Whatever a control may be bound to. */
export type Target = Action | Control | undefined;

const IN_AN_ID = /gear(?!s?horn)|undercarriage/i;

/** What simulators file under the gear, and does not move it, such as FlightGear's /controls/gear/brake-parking. */
const OTHER_PARTS = "horn|warn|silence|light|brake|anti ?skid|tail|nose ?wheel|steer|water|launch|catapult|box";
const IN_A_NAME = new RegExp(
  [
    `(?<!flight ?)gear(?!s? ?(${OTHER_PARTS}))`,
    "undercarriage|chassis|fahrwerk",
    // DCS's Spitfire has UC, and add-ons have the likes of L:LG_LEVER.
    "^ ?uc( emer)? ?$|\\b(uc|lg|ldg gr) (lever|handle)",
    // The gear's slot in X-Plane's Data Output.
    "^data 14 0\\b",
  ].join("|"),
);

/** A command's name in small letters, with spaces between its words. A script or a command's arguments are part of it. */
function wordsOf({ name, value }: Command): string {
  const text = typeof value === "object" ? `${name} ${JSON.stringify(value)}` : name;
  return text.toLowerCase().replaceAll(/[^a-z\d]+/g, " ");
}

function commandsOf(target: Target): readonly Command[] {
  if (typeof target !== "function") return [{ name: target?.name ?? "" }];
  return target.commands ?? (target.command ? [target.command] : []);
}

/** Whether a control works the landing gear, by its own name or by what it is bound to. */
export function worksGear(id: string, targets: readonly Target[]): boolean {
  return IN_AN_ID.test(id) || targets.flatMap(commandsOf).some((command) => IN_A_NAME.test(wordsOf(command)));
}
