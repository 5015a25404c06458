/** What a builder who does not program needs to hear, after JavaScript's own words. */
const CURES: readonly (readonly [RegExp, string])[] = [
  [/\b[AD]\d+ is not defined$/, 'Put a pin\'s name in quotes, as in pin: "A0"'],
  [/Expected "[})\]]" but found/, "Is a comma missing at the end of the line above?"],
  [/Unexpected end of file/, "A closing bracket is missing, in the lines last edited"],
];

/** Adds the cure to a profile's or a plugin's error. `exporterOf` names the module that has a given export. */
export function withHint(message: string, exporterOf: (name: string) => string | undefined): string {
  const name = /(\w+) is not defined$/.exec(message)?.[1] ?? /Export named '(\w+)' not found/.exec(message)?.[1];
  const module = name && exporterOf(name);
  const cure = module
    ? `At the top, write: import { ${name} } from "${module}";`
    : CURES.find(([pattern]) => pattern.test(message))?.[1];
  return cure ? `${message.replace(/\.$/, "")}. ${cure}` : message;
}
