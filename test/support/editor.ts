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
