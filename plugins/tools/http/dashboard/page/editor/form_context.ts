import { createContext } from "preact";

/** What the fields of one device's form share. */
export const FormContext = createContext({
  /** Each function's name, with a call of it. */
  functions: [] as readonly (readonly [string, string])[],
  /** Makes a variable that is saved with the device, and gives its name with the @. */
  addVariable: (words: string): string => words,
  /** Those that are not saved yet, with their @. */
  newVariables: [] as readonly string[],
});
