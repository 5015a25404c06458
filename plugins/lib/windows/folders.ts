import { dlopen, type Pointer, read } from "bun:ffi";

/** FOLDERID_SavedGames, 4C5C32FF-BB9D-43B0-B5B4-2D72E54EAAA4, as it lies in memory. */
const SAVED_GAMES = Buffer.from("ff325c4c9dbbb043b5b42d72e54eaaa4", "hex");

/** Where the user's Saved Games is. Many move it to another drive. */
export function savedGamesFolder(): string | undefined {
  const shell = dlopen("shell32.dll", { SHGetKnownFolderPath: { args: ["ptr", "u32", "ptr", "ptr"], returns: "i32" } });
  const ole = dlopen("ole32.dll", { CoTaskMemFree: { args: ["ptr"], returns: "void" } });
  const result = new BigUint64Array(1);
  const failed = shell.symbols.SHGetKnownFolderPath(SAVED_GAMES, 0, null, result) !== 0;
  const text = Number(result[0]) as Pointer;
  const units: number[] = [];
  while (!failed && read.u16(text, 2 * units.length) !== 0) units.push(read.u16(text, 2 * units.length));
  ole.symbols.CoTaskMemFree(text);
  return failed ? undefined : String.fromCharCode(...units);
}
