import { expect, test } from "bun:test";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import websocket from "../../../plugins/ports/websocket/mod.ts";
import { listFiles } from "../../../plugins/sims/x_plane/list_files.ts";
import { listRunning } from "../../../plugins/sims/x_plane/list_running.ts";
import { watchAll } from "../../../plugins/sims/x_plane/watch_all.ts";
import { PLUGIN } from "../../../runtime/api/plugin.ts";
import { folderWith, onCleanup } from "../../support/cleanup.ts";
import { dataPath, noData, readData } from "../../support/data.ts";
import { until } from "../../support/until.ts";
import { XPlaneServer } from "../../support/x_plane_server.ts";

const DATAREFS = [
  "2 1210 Fri Apr 17 17:19:01 2026",
  "",
  "sim/cockpit2/heat\tfloat[8]\ty\t°C\tHeat, in °C\t",
  "sim/aircraft/title\tbyte[260]\ty\tstring\tIts title",
  "sim/time/bare\tint\tn",
  "",
].join("\r\n");
const COMMANDS = "sim/lights/on      Lights on.\r\nsim/operation/quit Quit.\r\n";

async function listsIn(files, folders = [folderWith({})]) {
  const warnings = [];
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folders[0], name), bytes);
  return { lists: await listFiles({ folders, warn: (message) => warnings.push(message) }), warnings };
}

test.each([
  ["UTF-8", (text) => text],
  ["UTF-8 with a mark", (text) => `\ufeff${text}`],
  ["Latin-1", (text) => Buffer.from(text, "latin1")],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
])("the user's files give names to paste, in %s", async (_, encode) => {
  const { lists, warnings } = await listsIn({ "DataRefs.txt": encode(DATAREFS), "Commands.txt": encode(COMMANDS) });
  expect([lists[0].entries, warnings]).toEqual([
    [
      { name: "sim/cockpit2/heat[0]", description: "Heat, in °C (float[8], °C)", use: "set" },
      { name: "sim/aircraft/title, text 260", description: "Its title (text, string)", use: "read" },
      { name: "sim/time/bare", description: "(int)", use: "read" },
      { name: "sim/lights/on", description: "Lights on.", use: "press" },
      { name: "sim/operation/quit", description: "Quit.", use: "press" },
    ],
    [],
  ]);
});

test("a name is lacking only if a whole file would have it", async () => {
  const wrong = ["sim/cockpit2/typo", "sim/lights/typo", "sim/operation/typo"];
  const others = ["sim/cockpit2/heat[3]", "sim/aircraft/title, text 40", "a/plugin", "sim/private/a", "DATA[1][1]"];
  const lacking = async (files) => [...wrong, ...others].filter((await listsIn(files)).lists[0].lacks);
  expect(await lacking({ "DataRefs.txt": DATAREFS, "Commands.txt": COMMANDS })).toEqual(wrong);
  expect(await lacking({ "DataRefs.txt": DATAREFS })).toEqual(["sim/cockpit2/typo"]);
  expect(await lacking({ "DataRefs.txt": DATAREFS.slice(0, -9), "Commands.txt": COMMANDS })).toEqual([
    "sim/lights/typo",
  ]);
});

test("half a last line is no name, and a file with none is named", async () => {
  const { lists, warnings } = await listsIn({ "DataRefs.txt": "<html>\n", "Commands.txt": COMMANDS.slice(0, -10) });
  expect(lists[0].entries.map(({ name }) => name)).toEqual(["sim/lights/on"]);
  expect(warnings.join("\n")).toMatch(/DataRefs.txt cannot be read: it has no names.*\n.*Commands.txt is cut short/);
});

test("X-Plane's folder is found by its installer's note, past a folder that has gone", async () => {
  const home = folderWith({});
  mkdirSync(join(home, "X-Plane é/Resources/plugins"), { recursive: true });
  writeFileSync(join(home, "X-Plane é/Resources/plugins/Commands.txt"), COMMANDS);
  writeFileSync(join(home, "x-plane_install_12.txt"), `${home}/gone/\r\n${home}/X-Plane é/\r\n`);
  const before = process.env.LOCALAPPDATA;
  onCleanup(() => {
    if (before === undefined) delete process.env.LOCALAPPDATA;
    else process.env.LOCALAPPDATA = before;
  });
  process.env.LOCALAPPDATA = home;
  expect((await listsIn({})).lists[0].entries).toHaveLength(2);
});

test.skipIf(noData).each(["xp11", "xp12"])("every name in the real files of %s is listed", async (version) => {
  const { lists, warnings } = await listsIn({}, [dataPath(`x-plane/${version}`)]);
  const names = ["DataRefs", "Commands"].flatMap((file) =>
    readData(`x-plane/${version}/${file}.txt`).match(/^sim\/\S+/gm),
  );
  const listed = new Set(lists[0].entries.flatMap(({ name }) => [name, name.replace(/\[0\]$|, text.*/, "")]));
  expect([names.filter((name) => !listed.has(name)), names.filter(lists[0].lacks), warnings]).toEqual([[], [], []]);
});

async function running(webDatarefs, commands) {
  const server = await new XPlaneServer().start({ commands });
  server.webDatarefs = webDatarefs;
  const stop = new AbortController();
  onCleanup(() => stop.abort());
  const { signal } = stop;
  const open = (address, request) => websocket[PLUGIN].plugin.open(address, { ...request, signal });
  return { server, stop, session: { signal, open }, address: `127.0.0.1:${server.web.port}` };
}

test("the running X-Plane lists its names, or says what that needs", async () => {
  const { session, address } = await running(
    { "a/line": { text: "" }, "a/lamps": { type: "int_array", readOnly: true }, "a/knob": {}, "no name": {} },
    ["a/push"],
  );
  const [{ entries, lacks }] = await listRunning(session, address);
  expect(entries.map(({ name, use }) => `${use} ${name}`)).toEqual([
    "read a/line, text",
    "read a/lamps[0]",
    "set a/knob",
    "press a/push",
  ]);
  expect(["a/line, text 24", "a/lamps[3]", "a/push", "DATA[1][1]", "a/typo"].filter(lacks)).toEqual(["a/typo"]);
  const refusing = await running();
  await expect(listRunning(refusing.session, refusing.address)).rejects.toThrow("needs the Web API");
});

test("watching all gives first values, changes and commands, past a dataref that has gone", async () => {
  const datarefs = {
    "sim/cockpit2/switches": { type: "int_array", value: [0, 0] },
    "sim/weather/wind": { value: 3 },
    "a/gone": { gone: true },
    "a/table": { type: "float_array", value: new Array(5000).fill(0) },
    "a/line": { text: "KSEA" },
  };
  const { server, session, address } = await running(datarefs, ["a/push"]);
  const [seen, watching] = [[], new AbortController()];
  await watchAll(session, address, ({ use, name }, value) => seen.push(`${use} ${name}=${value}`), watching.signal);
  await until(() => seen.length >= 4 && server.web.subscribed.length === 2);
  expect(server.web.subscribed).toEqual(["a/line", "sim/cockpit2/switches"]);
  expect(seen.splice(0).sort()).toEqual([
    "press a/push=0",
    "read a/line, text=KSEA",
    "set sim/cockpit2/switches[0]=0",
    "set sim/cockpit2/switches[1]=0",
  ]);
  server.web.fire("a/push");
  datarefs["sim/cockpit2/switches"].value[1] = 1;
  await until(() => seen.length >= 3);
  expect(seen).toEqual(["press a/push=1", "press a/push=0", "set sim/cockpit2/switches[1]=1"]);
  watching.abort();
  await until(() => server.web.sockets.size === 0);
});
