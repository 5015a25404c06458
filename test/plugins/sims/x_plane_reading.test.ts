import { expect, test } from "bun:test";
import { folderWith } from "../../support/cleanup.ts";
import { CockpitProcess, fly, rig } from "../../support/cockpit.ts";
import { FLIGHT_TIME, XPlaneServer } from "../../support/x_plane_server.ts";

const watching = (server, names) =>
  new CockpitProcess(["watch", "--json", ...names], { cwd: folderWith(rig(server.table)) });
const valuesOf = ({ stdout }) =>
  stdout
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line).value);

test("1,200 datarefs all arrive, although one port gets only 500, and all are cancelled on exit", async () => {
  const numbers = Array.from({ length: 1200 }, (_, index) => index);
  const server = await new XPlaneServer(Object.fromEntries(numbers.map((index) => [`sim/a[${index}]`, index]))).start();
  const watch = watching(
    server,
    numbers.map((index) => `sim/a[${index}]`),
  );
  await watch.until(() => valuesOf(watch).length >= numbers.length);
  expect(valuesOf(watch).sort((a, b) => a - b)).toEqual(numbers);
  expect([await watch.stop(), watch.count("warn")]).toEqual([0, 0]);
  await watch.until(() => server.subscriptions.size === 0);
});

const LINE = "laminar/B738/fmc1/Line01_L";

test("a plugin's text comes whole through the Web API, and again for a new flight", async () => {
  const server = await new XPlaneServer({ [`${LINE}[0]`]: 75 }, { fallback: 0 }).start({ commands: [] });
  server.webDatarefs = { [LINE]: { text: "KSEA 16°" } };
  const watch = watching(server, [`${LINE}, text 24`]);
  await watch.until(() => watch.stdout.includes("KSEA"));
  server.webDatarefs[LINE].text = "EGLL";
  await watch.until(() => watch.stdout.includes("EGLL"));
  server.datarefs[FLIGHT_TIME] = 0;
  await watch.until(() => valuesOf(watch).length >= 4);
  expect(valuesOf(watch)).toEqual(["KSEA 16°", "EGLL", null, "EGLL"]);
});

test("without the Web API it comes over UDP, and where only a first byte does, the log says why", async () => {
  const server = await new XPlaneServer({ "plugin/silent[0]": 75 }).start();
  server.setText(LINE, "KSEA");
  server.setText("plugin/zeros", "K");
  const watch = watching(server, [`${LINE}, text`, "plugin/silent, text", "plugin/zeros, text"]);
  await watch.logs(/does not send "plugin\/silent.*only the first byte.*Web API/);
  await watch.logs(/"plugin\/zeros.*only one letter.*Web API/);
  expect([valuesOf(watch).sort(), watch.count("warn")]).toEqual([["K", "KSEA"], 2]);
});

test("the Web API names a dataref that cannot be set, and one that is not there", async () => {
  const server = await new XPlaneServer().start({ commands: [] });
  server.webDatarefs = { "sim/good": {}, "sim/good_too[0]": {}, "sim/fixed": { readOnly: true } };
  const buttons = ["good[1]", "good_too[0]", "fixed", "typo"].map(
    (name, index) =>
      `devices.b${index} = { kind = "button", board = "main", pin = ${index + 2}, press = "sim/${name}=1" }`,
  );
  const cockpit = fly([], rig(`${server.table}boards.main.port = "virtual"\n${buttons.join("\n")}`));
  await cockpit.logs('X-Plane has no dataref "sim/typo"');
  expect([cockpit.count('does not let "sim/fixed" be set'), cockpit.count("sim/good")]).toEqual([1, 0]);
});
