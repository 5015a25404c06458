import { existsSync, readdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { link, open, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { messageOf } from "../api/errors.ts";
import { MAX_BYTES } from "./text_file.ts";

/** A draft that is this old was left by a crash. */
const STALE_MS = 60_000;
const DRAFT = /\.[\da-f]{8}\.new/;

/** A name beside the file that no other save has. */
function newDraft(path: string): string {
  const [folder, start] = [dirname(path), `.${basename(path)}.`];
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const old = name.startsWith(start) && DRAFT.test(name) && statSync(join(folder, name), { throwIfNoEntry: false });
    if (old && Math.abs(Date.now() - old.mtimeMs) > STALE_MS) rmSync(join(folder, name), { force: true });
  }
  return join(folder, `${start}${crypto.randomUUID().slice(0, 8)}.new`);
}

export function explain(path: string, draft: string, error: unknown): Error {
  const reason = {
    EEXIST: "it exists, and is left as it is",
    ENOSPC: "the disk is full. Make room, and try again",
    EROFS: "the disk is read-only. Make it writable, and try again",
    EACCES: "this user may not write in its folder. Check the folder's owner",
    ENOENT: "its folder is not there. Check the path",
  }[String((error as NodeJS.ErrnoException).code)];
  return new Error(`${path}: ${reason ?? messageOf(error).replaceAll(`${draft}: `, "").replaceAll(draft, path)}`);
}

/** Flushes the draft to the disk, so that a power cut leaves the old file or the new. */
async function writeDraft(path: string, draft: string, bytes: Uint8Array | string): Promise<void> {
  await rm(draft, { force: true });
  const file = await open(draft, "wx");
  try {
    await file.writeFile(bytes);
    const old = statSync(path, { throwIfNoEntry: false });
    if (old) await Promise.allSettled([file.chmod(old.mode), file.chown(old.uid, old.gid)]);
    await file.sync();
  } finally {
    await file.close();
  }
}

async function syncFolder(path: string): Promise<void> {
  const folder = await open(dirname(path), "r").catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

/** Creates a file atomically, and never overwrites one. */
export async function createFile(path: string, text: string): Promise<void> {
  const draft = newDraft(path);
  try {
    await writeDraft(path, draft, text);
    // A FAT disk has no links.
    await link(draft, path).catch(() => writeFile(path, text, { flag: "wx" }));
    await syncFolder(path);
  } catch (error) {
    throw explain(path, draft, error);
  } finally {
    await rm(draft, { force: true });
  }
}

/** A file's bytes, or null if there is no such file. */
export function readBytes(path: string): Buffer | null {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !(stats.isFile() && stats.size <= MAX_BYTES)) throw new Error(`${path}: this is not a rig file`);
  return stats ? readFileSync(path) : null;
}

/** New bytes for a file, which are on the disk beside it. */
export interface Replacement {
  /** The path at which they wait. */
  readonly draft: string;
  /** Puts them in its place, atomically. False if it no longer has the bytes that it had. */
  commit(): boolean;
  /** Clears up, with or without a commit. */
  close(): Promise<void>;
}

/** Null is for no file, before or after. */
export async function prepareReplacement(
  file: string,
  before: Uint8Array | null,
  bytes: Uint8Array | null,
): Promise<Replacement> {
  const path = existsSync(file) ? realpathSync(file) : file;
  const draft = newDraft(path);
  let committed = false;
  async function close(): Promise<void> {
    await rm(draft, { force: true }).catch(() => {});
    if (committed) await syncFolder(path);
  }
  // No await comes between the comparison and the rename, so another save cannot get in between.
  function commit(): boolean {
    try {
      const now = readBytes(path);
      if (now && before ? !now.equals(before) : now !== before) return false;
      if (bytes) renameSync(draft, path);
      else rmSync(path);
    } catch (error) {
      throw explain(path, draft, error);
    }
    committed = true;
    return true;
  }
  try {
    if (bytes && bytes.length > MAX_BYTES)
      throw new Error("it would be larger than the limit of 4 MB. Take something out");
    if (bytes) await writeDraft(path, draft, bytes);
  } catch (error) {
    await close();
    throw explain(path, draft, error);
  }
  return { draft, commit, close };
}
