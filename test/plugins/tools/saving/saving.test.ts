import { expect, test } from "bun:test";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRig, SAVING_CALLS } from "../../../../plugins/tools/http/editor/saving/mod.ts";
import { onCleanup } from "../../../support/cleanup.ts";
import { editorInProcess, flyEditor } from "../../../support/editor.ts";

const RIG = `# My panel
[sim]
use = "demo"

[boards.main]
port = "virtual"

# The first
[devices.a]
kind = "lamp"
board = "main"
pin = 2
shows = "1" # one

[devices.b]
kind = "lamp"
board = "main"
pin = 3
shows = "2"

[variables]
page = 0

[[rules]]
if = "{@page} == 1"
then = "@page=0"
`;
const [A, B, C] = ["a", "b", "c"].map((id) => ["devices", id]);
const LAMP = { kind: "lamp", board: "main", pin: 4, shows: "1" };
const devicesOf = async (cockpit) => Object.keys((await cockpit.state()).devices);
const byHand = (cockpit, text) => writeFileSync(join(cockpit.cwd, "cockpit.toml"), text);
const QUIET = `${RIG}\n[reload]\nenabled = false\n`;

test("a save is running when it is answered, reloads once, and can be undone and redone", async () => {
  const { cockpit, ask, save, text } = flyEditor(RIG);
  expect(await save([{ type: "put", path: C, before: null, set: LAMP, after: "a" }], "Add\n<b>c</b>")).toEqual([]);
  expect(await devicesOf(cockpit)).toEqual(["a", "c", "b"]);
  const saved = RIG.replace("[devices.b]", '[devices.c]\nkind = "lamp"\nboard = "main"\npin = 4\nshows = "1"\n\n$&');
  expect(text()).toBe(saved);

  expect(await ask("undo")).toEqual({ label: "Add <b>c</b>" });
  expect([text(), await devicesOf(cockpit)]).toEqual([RIG, ["a", "b"]]);
  await expect(ask("undo")).rejects.toThrow("nothing to undo");
  expect(await ask("history")).toMatchObject({ undo: null, redo: "Add <b>c</b>" });
  await ask("redo");
  expect(text()).toBe(saved);
  // The watcher has had its time to act.
  await Bun.sleep(150);
  await cockpit.save("cockpit.toml", `${saved}# by hand\n`);
  expect([cockpit.count("reload: reloaded"), cockpit.count("with edit 1")]).toEqual([1, 1]);
});

test("a check saves nothing, and names the key and the place in it", async () => {
  const { cockpit, check, put, text } = flyEditor(RIG);
  expect(await check(C, LAMP)).toEqual({ problems: [], warnings: [] });
  const when = [{ if: "{@page} == 1", shows: "0" }, { if: "{@page} == nope(1)" }];
  expect((await check(A, { when })).problems).toEqual([
    { path: [...A, "when", 1, "if"], offset: 11, message: expect.stringMatching(/^there is no function "nope"/) },
  ]);
  expect(await put(A, { pin: 3 })).toMatchObject([{ message: expect.stringMatching(/^pin 3/) }]);
  expect(await put(["rules", 1], { if: "1" })).toMatchObject([{ path: ["rules", 1] }]);
  expect((await check(A, { shows: "gear/nosee" })).problems).toMatchObject([{ path: [...A, "shows"] }]);
  expect([text(), await devicesOf(cockpit), readdirSync(cockpit.cwd)]).toEqual([RIG, ["a", "b"], ["cockpit.toml"]]);
});

test("an edit made elsewhere is kept: to another table it is merged, and to the same one it refuses the save", async () => {
  const { cockpit, ask, change, save, text } = flyEditor(QUIET);
  const [first, second, other] = await Promise.all([
    change("put", A, { set: { label: "First" } }),
    change("put", A, { set: { area: "Second" } }),
    change("put", B, { set: { pin: 9 } }),
  ]);
  const rule = await change("remove", ["rules", 0]);
  byHand(
    cockpit,
    QUIET.replace("page = 0", "page = 2").replace("[[rules]]", '[[rules]]\nif = "0"\nthen = "@page=3"\n$&'),
  );
  const outcomes = await Promise.allSettled([first, second, other, rule].map((one) => save([one])));
  const refused = outcomes.flatMap(({ reason }) => reason?.message ?? []);
  expect(refused).toEqual([
    expect.stringContaining('"a" was changed meanwhile'),
    expect.stringContaining("rule 1 was"),
  ]);
  const { devices, variables, rules } = Bun.TOML.parse(text());
  expect([Object.keys(devices.a).length, devices.b.pin, variables.page, rules.length]).toEqual([5, 9, 2, 2]);

  byHand(cockpit, `${text()}# mine\n`);
  await expect(ask("undo")).rejects.toThrow("has been edited since");
  expect(text()).toEndWith("# mine\n");
});

test("a rig that was broken by hand is said to be, and an earlier version mends it", async () => {
  const { cockpit, ask, change, put, save, text } = flyEditor(QUIET);
  await put(A, { label: "Good" });
  const good = text();
  const edit = await change("put", B, { set: { label: "B" } });
  for (const broken of [good.replace("pin = 2", "pinn = 2"), `${good}oops\n`]) {
    byHand(cockpit, broken);
    await expect(save([edit])).rejects.toThrow(/a mistake that was not made here.*cockpit.toml:\d+/s);
    expect(text()).toBe(broken);
  }
  const { versions } = await ask("history");
  expect(versions.map(({ label }) => label)).toEqual(["Edit", "As it was written by hand"]);
  expect(await ask("restore", { id: versions[0].id })).toEqual({ label: 'Back to "Edit"' });
  expect(text()).toBe(good);
  const [, lost] = (await ask("history")).versions;
  expect(readFileSync(join(cockpit.cwd, ".cockpit.toml.versions", lost.id), "utf8")).toBe(`${good}oops\n`);
  await expect(ask("restore", { id: "../cockpit.toml" })).rejects.toThrow("no longer kept");
});

test("the last 20 versions are kept", async () => {
  const { cockpit, ask, put } = flyEditor('[sim]\nuse = "demo"\n');
  for (let page = 1; page <= 22; page++) await put(["variables"], { page });
  const { versions } = await ask("history");
  expect([versions.length, readdirSync(join(cockpit.cwd, ".cockpit.toml.versions")).length]).toEqual([20, 40]);
  await ask("restore", { id: versions.at(-1).id });
  expect(await ask("table", { path: ["variables"] })).toEqual({ keys: { page: 3 } });
});

test("with no rig, the first save makes one; a profile's device is switched off, and its empty table goes", async () => {
  const { cockpit, ask, put, remove, check, text } = flyEditor(undefined, [
    "start",
    "--profile",
    "hawk",
    "--sim",
    "demo",
  ]);
  const path = ["devices", "battery"];
  expect(await remove(path)).toEqual([]);
  expect(Bun.TOML.parse(text())).toMatchObject({ profile: "hawk", devices: { battery: { enabled: false } } });
  expect(await devicesOf(cockpit)).not.toContain("battery");
  expect(Bun.TOML.parse(text()).boards).toEqual({ main: { port: "virtual" }, rpm: { port: "virtual" } });
  await put(path, {}, { unset: ["enabled"] });
  expect([text().includes("battery"), (await devicesOf(cockpit)).includes("battery")]).toEqual([false, true]);
  expect((await check(["sim"], { use: "flightgear" })).warnings).toMatchObject([
    { path: ["sim", "use"], message: expect.stringContaining("--sim demo") },
  ]);
  await ask("undo");
  await ask("undo");
  expect([existsSync(join(cockpit.cwd, "cockpit.toml")), await devicesOf(cockpit)]).toEqual([
    false,
    expect.arrayContaining(["battery"]),
  ]);
});

test("a doubt is a warning where it is new, and a cycle is a problem", async () => {
  const server = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: () => new Response() });
  onCleanup(() => server.stop(true));
  const doubtful = RIG.replace('"demo"', `"flightgear"\nhost = "127.0.0.1"\nport = ${server.port}`).replace(
    '"2"',
    '"gear/nosee"',
  );
  const { check } = flyEditor(doubtful.replace('"1" #', '"{@b} > 0" #'));
  expect(await check(B, { label: "B" })).toEqual({ problems: [], warnings: [] });
  expect((await check(A, { shows: "gear/lefft" })).warnings).toEqual([
    { path: [...A, "shows"], message: expect.stringMatching(/^"gear\/lefft" is not a standard name/) },
  ]);
  expect((await check(B, { shows: "{@a} > 0" })).problems).toMatchObject([
    { message: expect.stringContaining("cycle") },
  ]);
});

test('with profile = "auto", a change goes to the running profile\'s own tables', async () => {
  const top =
    'profile = "auto"\nsim.use = "demo"\nboards.main.port = "virtual"\nboards.rpm.port = "virtual"\n\n[auto]\nprofiles = ["hawk"]\n';
  const { ask, put, text } = flyEditor(top, ["--profile", "hawk"]);
  const path = ["devices", "battery"];
  expect(await put(path, { pinn: 1 })).toMatchObject([{ path: [...path, "pinn"] }]);
  expect(await put(["boards", "main"], { port: "./cockpit.toml" })).toMatchObject([
    { path: ["boards", "main", "port"] },
  ]);
  await put(path, { label: "BATT" });
  expect(text()).toBe(`${top}\n[auto.hawk.devices.battery]\nlabel = "BATT"\n`);
  expect(await ask("table", { path })).toEqual({ keys: { label: "BATT" } });
  await put(path, {}, { unset: ["label"] });
  expect(text()).toBe(top);
});

const askOf = (editor) => (name, input) => SAVING_CALLS[name].run(input, { editor, signal: editor.signal });

test.each([{ profile: "hawk" }, { bare: true }])(
  "a first rig takes the place of %j, until that is undone",
  async (changes) => {
    const { editor: start, path } = await editorInProcess();
    const editor = await start({ rig: null, ...changes });
    await expect(createRig(editor, `allowInput = true\n${RIG}`, "")).rejects.toThrow("never allow typing");
    await expect(createRig(editor, RIG.replace("pin = 2", "pin = 3"), "")).rejects.toThrow("pin 3");
    expect(existsSync(path)).toBe(false);
    await createRig(editor, RIG, "Start");
    await editor.reload();
    expect([editor.cockpit.profile, [...editor.cockpit.devices.keys()]]).toEqual([undefined, ["a", "b"]]);
    await expect(createRig(editor, QUIET, "")).rejects.toThrow("it exists");
    await askOf(editor)("undo", {});
    await editor.reload();
    expect([existsSync(path), editor.cockpit.profile]).toEqual([false, changes.profile]);
  },
);

test("an edit made by hand in the very middle of a save is kept, and a save goes on where no version can be kept", async () => {
  const { editor: start, path } = await editorInProcess();
  writeFileSync(path, RIG);
  writeFileSync(path.replace("cockpit.toml", ".cockpit.toml.versions"), "");
  const running = await start();
  let tries = 0;
  function tryRig(...given) {
    if (tries++ === 0) writeFileSync(path, `# new\n${RIG}`);
    return running.tryRig(...given);
  }
  const changes = [{ type: "put", path: ["variables"], before: { page: 0 }, set: { page: 5 } }];
  await askOf({ ...running, tryRig })("save", { changes, label: "" });
  expect(readFileSync(path, "utf8")).toBe(`# new\n${RIG.replace("page = 0", "page = 5")}`);
});
