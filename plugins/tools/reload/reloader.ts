import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { messageOf, type ToolContext } from "cockpit";
import { RigFile } from "cockpit/rig";
import { forgetModules, settleModules } from "./modules.ts";
import { createWatcher, sourcesIn } from "./watcher.ts";

/** An editor may save in several steps. */
const SETTLE_MS = 80;
const BUILT_IN = join("cockpit", "profiles", sep);

type Context = Pick<ToolContext<Record<never, never>>, "cockpit" | "rig" | "reload" | "runningRig" | "log" | "signal">;

const inside = (folder: string): string => (existsSync(folder) ? realpathSync(folder) : folder) + sep;

/** The `mod.ts` of a profile, or of each in a folder of them. */
const entryPointsIn = (folder: string): string[] => sourcesIn([folder]).filter((path) => basename(path) === "mod.ts");

export function reloadOnSave({ cockpit, rig, reload, runningRig, log, signal }: Context): void {
  const besideRig = join(dirname(resolve(rig)), "profiles");
  /** Where profiles have been loaded from, or may be. */
  const profileFolders = new Set([inside(besideRig)]);
  let timer: Timer | undefined;
  let edits = 0;
  let sourceChanged = false;
  let broken = false;
  let lastSeen = runningRig();
  function onSave(isSource: boolean): void {
    sourceChanged ||= isSource;
    clearTimeout(timer);
    timer = setTimeout(attempt, SETTLE_MS);
  }
  const watchFiles = createWatcher(onSave, signal);

  function isProfileFile(path: string): boolean {
    const isIn = (folder: string): boolean => path.startsWith(folder) && !path.includes("node_modules", folder.length);
    return path.includes(BUILT_IN) || [...profileFolders].some(isIn);
  }

  /** Only the running profile is watched, so any other may have been edited unseen. */
  function forgetEditedProfiles(): void {
    const running = cockpit.folder && inside(cockpit.folder);
    if (running) profileFolders.add(running);
    const unedited = sourceChanged || broken ? undefined : running;
    const isUnedited = (path: string): boolean => unedited !== undefined && path.startsWith(unedited);
    forgetModules((path) => isProfileFile(path) && !isUnedited(path), sourcesIn([...profileFolders]));
    sourceChanged = false;
  }

  /** True if another tool has saved the rig, and gone over to it. */
  function isRunningAlready(): boolean {
    const before = lastSeen;
    lastSeen = runningRig();
    try {
      return !sourceChanged && lastSeen !== before && RigFile.read(rig).isSameAs(lastSeen);
    } catch {
      return false;
    }
  }

  async function attempt(): Promise<void> {
    if (isRunningAlready()) return watch();
    const edit = ++edits;
    try {
      forgetEditedProfiles();
      await reload();
      lastSeen = runningRig();
      broken = false;
      log.info(`reloaded, with edit ${edit}`);
    } catch (error) {
      broken = true;
      await settleModules([...profileFolders].flatMap(entryPointsIn));
      log.error(`edit ${edit} is not in use, and the cockpit runs on as it was. Mend this, and save again:`);
      for (const line of messageOf(error).split("\n")) log.error(line);
    }
    watch();
  }

  function watch(): void {
    // While an edit is broken, the fault may lie in a profile that the rig has just named.
    const folders = [cockpit.folder ?? [], broken ? besideRig : []].flat();
    try {
      if (!signal.aborted) watchFiles({ rig, folders });
    } catch (error) {
      log.warn(`files cannot be watched, so an edit needs a restart: ${messageOf(error)}`);
    }
  }

  watch();
  signal.addEventListener("abort", () => clearTimeout(timer));
}
