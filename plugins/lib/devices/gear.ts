import type { Action, Control } from "cockpit";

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

/** A target's name in small letters, with spaces between its words. A script or a command's arguments are part of it. */
function wordsOf(target: Target): string {
  const command = typeof target === "function" ? target.command : undefined;
  const name = typeof target === "function" ? command?.name : target?.name;
  const text = typeof command?.value === "object" ? `${name} ${JSON.stringify(command.value)}` : (name ?? "");
  return text.toLowerCase().replaceAll(/[^a-z\d]+/g, " ");
}

/** Whether a control works the landing gear, by its own name or by what it is bound to. */
export function worksGear(id: string, targets: readonly Target[]): boolean {
  return IN_AN_ID.test(id) || targets.some((target) => IN_A_NAME.test(wordsOf(target)));
}
