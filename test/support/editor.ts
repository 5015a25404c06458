import { once } from "node:events";
import { join } from "node:path";
import { Catalog } from "../../runtime/config/catalog.ts";
import { Problems } from "../../runtime/config/problems.ts";
import { readRig } from "../../runtime/rig/read.ts";
import { createAssembly } from "../../runtime/run/reload/assembly.ts";
import { folderWith, onCleanup } from "./cleanup.ts";
import { fly, rig } from "./cockpit.ts";

/** The page's end of the editor's calls. `url` gives the server's address. */
export function editorAt(url) {
  const post = async (name, input = {}, headers = {}) =>
    fetch(`${await url()}/editor/${name}`, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: typeof input === "string" ? input : JSON.stringify(input),
    });
  async function ask(name, input) {
    const { result, error } = JSON.parse((await (await post(name, input)).text()).trim().split("\n").at(-1));
    if (error !== undefined) throw new Error(error);
    return result;
  }
  /** A change to a table as it is now. */
  const change = async (type, path, more) => ({ type, path, before: (await ask("table", { path })).keys, ...more });
  const save = async (changes, label = "Edit") => (await ask("save", { changes, label })).problems;
  return {
    post,
    ask,
    change,
    save,
    put: async (path, set, more) => save([await change("put", path, { set, ...more })]),
    remove: async (path) => save([await change("remove", path)]),
    check: async (path, set) => ask("check", { changes: [await change("put", path, { set })] }),
  };
}

/** Starts a cockpit with this rig, or with none. */
export function flyEditor(text, args = [], files = {}) {
  const cockpit = fly(args, { ...(text !== undefined && rig(text)), ...files });
  return { cockpit, ...editorAt(() => cockpit.url()), text: () => cockpit.read("cockpit.toml") };
}

/**
 * A runtime in this process, for many quick edits. Each `editor(changes)` runs the rig as it is then, and opens no port:
 * the boards' plugin is there for its pins alone. `isValid` assembles the file as a new start would.
 */
export async function editorInProcess() {
  const folder = folderWith();
  const path = join(folder, "cockpit.toml");
  const sink = () => {};
  const catalog = await Catalog.load(folder, { warn: sink });
  const given = { editor: undefined };
  const tool = { name: "test", followsReloads: true, start: (context) => given.editor.resolve(context) };
  const all = (role) => {
    if (role === "tool") return [tool];
    if (role !== "board") return catalog.all(role);
    const idle = (board) => ({ ...board, connect: ({ signal }) => once(signal, "abort"), handOver: undefined });
    return catalog.all(role).map((plugin) => ({ ...plugin, create: (context) => idle(plugin.create(context)) }));
  };
  const bound = (key) => (typeof catalog[key] === "function" ? catalog[key].bind(catalog) : catalog[key]);
  const request = ({ rig = path, ...changes } = {}) => {
    const problems = new Problems();
    return {
      ...changes,
      ...{ problems, rigFolder: folder, boards: [], toolFlags: new Map(), warnings: { all: [], add: sink } },
      catalog: new Proxy(catalog, { get: (_, key) => (key === "all" ? all : bound(key)) }),
      rig: rig === null ? undefined : readRig(rig, problems),
    };
  };
  const toolHost = { rig: path, flags: {}, plugins: all, onLog: sink, profiles: async () => [{ name: "hawk" }] };
  const assemble = (changes = {}) => createAssembly(request, { toolHost, changes, sink });
  let stop = async () => {};
  onCleanup(() => stop());
  async function editor(changes) {
    await stop();
    given.editor = Promise.withResolvers();
    const ending = new AbortController();
    const running = (await assemble(changes)).run(ending.signal);
    stop = () => ending.abort() ?? running;
    return given.editor.promise;
  }
  return { editor, path, isValid: async () => (await assemble()).discard() };
}
