import { expect, test } from "bun:test";
import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isBoardPort } from "../../../../plugins/tools/http/editor/saving/places.ts";
import { folderWith } from "../../../support/cleanup.ts";
import { CockpitProcess, rig } from "../../../support/cockpit.ts";
import { editorAt, flyEditor } from "../../../support/editor.ts";

const RIG = `[sim]
use = "demo"

[boards.main]
port = "virtual"

[devices.a]
kind = "button"
board = "main"
pin = 2
`;
const [A, MAIN] = [
  ["devices", "a"],
  ["boards", "main"],
];
const SAVE = { changes: [{ type: "put", path: ["variables"], before: null, set: { page: 1 } }], label: "" };

/** Starts a cockpit whose `refuses` expects a change to fail both `check` and `save`, and to leave no trace. */
function guarded(text = RIG, args = [], files = {}) {
  const editor = flyEditor(text, args, files);
  async function refuses(path, set, reason) {
    const before = editor.text();
    const said = (problems) => problems.map(({ message }) => message).join();
    // The check comes first, so that a broken limit fails the test before anything runs.
    expect(said((await editor.check(path, set)).problems)).toContain(reason);
    expect(said(await editor.put(path, set))).toContain(reason);
    expect(editor.text()).toBe(before);
  }
  return { ...editor, refuses };
}

test("it cannot grant typing, change who may connect, or touch another tool's table", async () => {
  const { refuses, post } = guarded();
  await refuses([], { allowInput: true }, "never allow typing");
  for (const http of [{ listen: "127.0.0.1:0" }, { hosts: ["example.invalid"] }, { readOnly: false }])
    await refuses([], { http }, "who may connect");
  await refuses([], { serial: { search: [] } }, 'cannot change "serial"');
  await refuses([], { reload: { enabled: false } }, 'cannot change "reload"');
  await refuses(["sim"], { use: "dcs", host: "127.0.0.1", listen: "127.0.0.1:9" }, "where Cockpit listens");
  await refuses([], { sim: { use: "x-plane", host: "127.0.0.1", localPort: 9 } }, "where Cockpit listens");
  expect((await post("table", { path: ["http"] })).status).toBe(400);
});

test.each([
  ["the rig", `allowInput = true\n${RIG}`, []],
  ["a flag", RIG, ["--allow-input"]],
])("where %s allows typing, it cannot choose what is typed", async (_, text, args) => {
  const { refuses, put } = guarded(text, args);
  const reason = "may type on the computer";
  await refuses(["sim"], { use: "desktop" }, reason);
  await refuses(A, { press: "gear/toggle" }, reason);
  await refuses(A, { when: [{ if: "1" }] }, reason);
  await refuses(["variables"], { page: 1 }, reason);
  await refuses(["rules", 0], { if: "1", else: "gear/toggle" }, reason);
  await refuses([], { profile: "hawk" }, reason);
  expect(await put(A, { label: "Gear" })).toEqual([]);
});

const DROP_IN = `import { defineDevice, filePath, v } from "cockpit";
const options = { sound: v.optional(filePath), more: v.optional(v.array(filePath)) };
export default defineDevice({ name: "chime", description: "", boardless: true, options, create: () => ({ handle: {}, value: () => 0 }) });`;

test("it cannot name a file outside the rig's folder, for any plugin", async () => {
  const outside = folderWith({ "a.wav": "" });
  const { cockpit, refuses, put } = guarded(`${RIG}\n[devices.c]\nkind = "chime"\nsound = "${outside}/a.wav"\n`, [], {
    "plugins/chime/mod.ts": DROP_IN,
  });
  symlinkSync(outside, join(cockpit.cwd, "out"));
  symlinkSync(join(outside, "new"), join(cockpit.cwd, "dangling"));
  const [reason, C] = ["the rig's own folder", ["devices", "c"]];
  for (const path of [
    outside,
    "..",
    "..\\x",
    "~/x",
    "%HOME%/x",
    "out/a.wav",
    "out\\new",
    "dangling",
    `${cockpit.cwd}2`,
  ]) {
    await refuses(["sim"], { use: "dcs", host: "127.0.0.1", reference: path }, reason);
    await refuses(C, { more: ["in.wav", path] }, reason);
  }
  await refuses(C, { when: [{ if: "1", sound: outside }] }, reason);
  // What the builder wrote by hand may stay.
  expect(await put(C, { more: ["sounds/in.wav"] })).toEqual([]);
});

test("it cannot name such a file for a kind that a profile brings, either", async () => {
  const profile = `import { definePanel, defineProfile } from "cockpit";
import { demo } from "cockpit/sims/demo";
${DROP_IN.replace("export default", "const chime =")}
const panel = definePanel({ boards: {}, devices: { c: chime({}) } });
export default defineProfile({ description: "", panel, bindings: [demo.bind(panel, () => {})] });`;
  const { refuses, put } = guarded('profile = "own"\nsim.use = "demo"\n', [], { "profiles/own/mod.ts": profile });
  await refuses(["devices", "c"], { sound: join(folderWith(), "new.wav") }, "the rig's own folder");
  expect(await put(["devices", "c"], { sound: "in.wav" })).toEqual([]);
});

test("a board's port can be no other file", async () => {
  const { cockpit, refuses } = guarded();
  const file = join(folderWith({ notes: "" }), "notes");
  symlinkSync(file, join(cockpit.cwd, "ttyACM0"));
  for (const port of [file, join(cockpit.cwd, "ttyACM0"), "./cockpit.toml", `/dev/serial/by-id/../../..${file}`])
    await refuses(MAIN, { port }, "no board's port");
  const ports = [
    "virtual",
    "COM3",
    "\\\\.\\COM10",
    "tcp://127.0.0.1:23",
    "/dev/ttyACM7",
    "/dev/cu.usbmodem11",
    "/dev/hidraw9",
    "/dev/serial/by-id/usb-x",
  ];
  const others = [
    "/etc/passwd",
    "/dev/sda",
    "/dev/tty",
    "/dev/tty1",
    "/dev/pts/0",
    "/dev/stdin",
    "/proc/self/fd/0",
    "/dev/hidg0",
  ];
  expect([...ports, ...others].filter(isBoardPort)).toEqual(ports);
});

test("it cannot load code by its path", async () => {
  const code = 'await Bun.write("loaded", "");';
  const { cockpit, refuses, check } = guarded(RIG, [], { "downloads/mod.ts": code });
  for (const profile of ["downloads", "./downloads", "../downloads", join(cockpit.cwd, "downloads/mod.ts")]) {
    await refuses([], { profile }, "a profile that is installed");
    await refuses([], { profile: "auto", auto: { profiles: ["hawk", profile] } }, "a profile that is installed");
  }
  await refuses([], { plugins: ["./downloads"] }, 'cannot change "plugins"');
  await refuses(A, { kind: "./downloads" }, "no kind of device");
  expect(existsSync(join(cockpit.cwd, "loaded"))).toBe(false);
  expect(JSON.stringify(await check([], { profile: "hawk" }))).not.toContain("installed");
});

test("an earlier version is held to the same limits", async () => {
  const { cockpit, ask, text } = guarded();
  const id = "2026-01-01T00-00-00.000Z.toml";
  mkdirSync(join(cockpit.cwd, ".cockpit.toml.versions"));
  writeFileSync(join(cockpit.cwd, ".cockpit.toml.versions", id), `allowInput = true\n${RIG}`);
  await expect(ask("restore", { id })).rejects.toThrow("never allow typing");
  expect(text()).toBe(RIG);
});

test("labels stay text, and odd names, depths and sizes do no harm", async () => {
  const { cockpit, refuses, put, post, text } = guarded();
  const lines = `${"long ".repeat(9)}\n[http]\nreadOnly = true\n`;
  for (const label of ['"\n[http]\nlisten = "1', `${lines}'''`, lines, "<b>{gear/nose}</b> \\n \u2028 #"]) {
    expect(await put(A, { label })).toEqual([]);
    expect(Bun.TOML.parse(text())).toEqual({
      ...Bun.TOML.parse(RIG),
      devices: { a: { kind: "button", board: "main", pin: 2, label } },
    });
  }
  for (const name of ["__proto__", "constructor", "toString", "a]\n[http"])
    await refuses(["devices", name], { kind: "lamp" }, "cannot be a name");
  await refuses(A, { "a\nb": 1 }, "cannot be a name");
  await refuses(A, { label: "x".repeat(100_000) }, "Make it shorter");
  await refuses(A, { label: "\x1b[2J" }, "cannot be shown");
  await refuses(A, { press: JSON.parse(`${"[".repeat(12)}${"]".repeat(12)}`) }, "nested more than 8 deep");

  const before = text();
  const saving = (set) =>
    post("save", `{"label":"","changes":[{"type":"put","path":["values"],"before":null,"set":${set}}]}`);
  await (await saving('{"__proto__":{"allowInput":true}}')).text();
  const [deep, huge] = [`{"a":${"[".repeat(100_000)}${"]".repeat(100_000)}}`, `{"a":"${"x".repeat(300_000)}"}`];
  expect([(await saving(deep)).status, (await saving(huge)).status, text()]).toEqual([400, 413, before]);
  await cockpit.reaches(({ sim }) => sim.connected);
});

test("another site's page is refused, and so is any page of a rig that is read-only", async () => {
  const [open, readOnly] = [flyEditor(RIG), flyEditor(`${RIG}[http]\nreadOnly = true\n`)];
  const answers = [
    open.post("save", SAVE, { origin: "http://example.invalid" }),
    open.post("save", SAVE, { host: "example.invalid" }),
    open.post("save", SAVE, { "content-type": "text/plain" }),
    ...["save", "check", "undo", "redo", "restore"].map((name) => readOnly.post(name, SAVE)),
  ];
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([403, 403, 404, 403, 403, 403, 403, 403]);
  expect([open, readOnly].map(({ cockpit }) => readdirSync(cockpit.cwd))).toEqual([["cockpit.toml"], ["cockpit.toml"]]);
});

/** Whatever address it is asked to listen on, it takes loopback, so that no test is open to the network. */
const ON_LOOPBACK = 'const { serve } = Bun;\nBun.serve = (options) => serve({ ...options, hostname: "127.0.0.1" });';

test("off loopback, a save needs the token", async () => {
  const cwd = folderWith({ "loopback.ts": ON_LOOPBACK, ...rig(RIG) });
  const options = { cwd, env: { STATE_DIRECTORY: cwd }, bun: [process.execPath, "--preload", "./loopback.ts"] };
  const cockpit = new CockpitProcess(["--http", "0.0.0.0:0"], options);
  const { post } = editorAt(async () => `http://127.0.0.1:${new URL(await cockpit.url()).port}`);
  const refused = [await post("save", SAVE), await post("save", SAVE, { authorization: "Bearer wrong" })];
  expect([...refused.map(({ status }) => status), cockpit.read("cockpit.toml")]).toEqual([401, 401, RIG]);
  await (await post("save", SAVE, { authorization: `Bearer ${cockpit.read("token").trim()}` })).text();
  expect(cockpit.read("cockpit.toml")).toContain("page = 1");
});
