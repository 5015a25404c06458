import { expect, test } from "bun:test";
import { parseCommand } from "../../../plugins/sims/x_plane/names.ts";
import { folderWith } from "../../support/cleanup.ts";
import { CockpitProcess, fly, rig } from "../../support/cockpit.ts";
import { XPlaneServer } from "../../support/x_plane_server.ts";

const watching = (server, names) =>
  new CockpitProcess(["watch", "--json", ...names], { cwd: folderWith(rig(server.table)) });
const linesOf = ({ stdout }) =>
  stdout
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
const valuesOf = (watch, name) => linesOf(watch).flatMap((line) => (line.name === name ? [line.value] : []));
const overUdp = (server) =>
  [...server.subscriptions.values()].map(({ name }) => name).filter((name) => !/time/.test(name));

/** Each button is a list of commands. A wrong name comes last, and shows when all have been looked up. */
function buttons(server, lists) {
  const devices = Object.entries({ ...lists, typo: "a/typo" }).map(
    ([id, press], index) =>
      `devices.${id} = { kind = "button", board = "main", pin = ${index + 2}, press = ${JSON.stringify(press)} }`,
  );
  return fly([], rig(`${server.table}boards.main.port = "virtual"\n${devices.join("\n")}`));
}

test("a double and a large integer come exactly, from one source, and over UDP again when the Web API is lost", async () => {
  const [LATITUDE, BITS] = [47.449888123456, 2 ** 30 + 1];
  const server = await new XPlaneServer({ "sim/lat": LATITUDE, "a/bits": BITS, "a/small": 7 }).start({ commands: [] });
  server.webDatarefs = {
    "sim/lat": { type: "double", value: LATITUDE },
    "a/bits": { type: "int", value: BITS },
    "a/small": { type: "int", value: 7 },
  };
  const watch = watching(server, ["sim/lat", "a/bits", "a/small"]);
  await watch.until(() => valuesOf(watch, "a/bits").length > 0 && overUdp(server).join() === "a/small");
  server.webDatarefs["sim/lat"].value = 47.449888123457;
  await watch.until(() => valuesOf(watch, "sim/lat").includes(47.449888123457));
  expect(valuesOf(watch, "sim/lat").slice(-2)).toEqual([LATITUDE, 47.449888123457]);
  expect([valuesOf(watch, "a/bits"), server.web.subscribed.sort()]).toEqual([[BITS], ["a/bits", "sim/lat"]]);
  server.datarefs["sim/lat"] = 48.5;
  await server.web.stop();
  await watch.until(() => valuesOf(watch, "sim/lat").at(-1) === 48.5 && valuesOf(watch, "a/bits").at(-1) === 2 ** 30);
});

test("without the Web API, a large integer still comes", async () => {
  const server = await new XPlaneServer({ "a/bits": 2 ** 30 }).start();
  const watch = watching(server, ["a/bits"]);
  await watch.until(() => valuesOf(watch, "a/bits")[0] === 2 ** 30);
});

test("a long array is one subscription, a short one stays with UDP, and many names take one look-up", async () => {
  const numbers = Array.from({ length: 300 }, (_, index) => index);
  const others = numbers.slice(0, 40).map((index) => `a/other${index}`);
  const server = await new XPlaneServer({}, { fallback: -1 }).start({ commands: [] });
  server.webDatarefs = {
    "a/long": { type: "int_array", value: numbers.map((index) => index * 2) },
    "a/short": { type: "float_array", value: [5, 6] },
  };
  const names = numbers.map((index) => `a/long[${index}]`).reverse();
  const watch = watching(server, [...names, "a/short[1]", ...others]);
  await watch.until(() => linesOf(watch).length >= 341);
  const ofLong = linesOf(watch).filter(({ name }) => name.startsWith("a/long"));
  expect(Object.fromEntries(ofLong.map(({ name, value }) => [name, value]))).toEqual(
    Object.fromEntries(numbers.map((index) => [`a/long[${index}]`, index * 2])),
  );
  expect([overUdp(server).sort(), server.web.subscribed, server.web.lookUps]).toEqual([
    [...others, "a/short[1]"].sort(),
    ["a/long"],
    1,
  ]);
  server.webDatarefs["a/long"].value[299] = 1;
  await watch.until(() => valuesOf(watch, "a/long[299]").at(-1) === 1);
});

test("texts, doubles and large integers are set exactly, in order with what goes over UDP", async () => {
  const server = await new XPlaneServer().start({ commands: ["a/enter", "a/clear"] });
  server.webDatarefs = {
    "a/line": { text: "" },
    "a/lat": { type: "double" },
    "a/bits": { type: "int_array", value: [0, 0] },
    "a/float": {},
  };
  server.readsByFrame = true;
  const cockpit = buttons(server, {
    all: [
      "a/clear",
      'a/line, text=007 "é"=1',
      "a/enter",
      "a/lat=47.449888123456",
      "a/bits[1]=16777217",
      "a/bits[0]=3",
      "a/float=0.123456789",
    ],
    beyond: "a/bits[2]=16777217",
  });
  await cockpit.logs('no command "a/typo"');
  await cockpit.connected();
  for (const lagMs of [0, 60]) {
    server.web.lagMs = lagMs;
    for (const value of [true, false]) await cockpit.post("all", value);
    await cockpit.until(() => server.heard.length >= 7, { context: () => server.heard.join("\n") });
    expect(server.heard.splice(0)).toEqual([
      "CMND a/clear",
      'SET a/line=007 "é"=1\0',
      "CMND a/enter",
      "SET a/lat=47.449888123456",
      "SET a/bits[1]=16777217",
      "DREF a/bits[0]=3",
      "DREF a/float=0.1235",
    ]);
  }
  await cockpit.post("beyond", true);
  await cockpit.logs('X-Plane did not take "a/bits[2]": index_out_of_range');
});

test("without the Web API a double is set over UDP, and a text is refused with the reason", async () => {
  const server = await new XPlaneServer().start();
  const cockpit = buttons(server, { all: ["a/line, text=KSEA", "a/lat=47.449888123456", "a/enter"] });
  await cockpit.connected();
  await cockpit.post("all", true);
  await cockpit.logs(/"a\/line, text 40" was not set.*Web API/);
  await cockpit.until(() => server.heard.length >= 2);
  expect(server.heard).toEqual(["DREF a/lat=47.4499", "CMND a/enter"]);
});

test("a text to set stays text, and has to fit", () => {
  expect(parseCommand("a/b , TEXT 4 = 007")).toEqual({ name: "a/b, text 4", value: "007" });
  expect(parseCommand("a/b, text=")).toEqual({ name: "a/b, text 40", value: "" });
  expect(() => parseCommand("a/b, text 4=KSEé")).toThrow("has 5 bytes");
  expect(() => parseCommand("a/b=KSEA")).toThrow('"a/b, text=WORDS"');
});
