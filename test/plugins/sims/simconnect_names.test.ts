import { describe, expect, test } from "bun:test";
import { parseCommand, valueType, variableName } from "../../../plugins/sims/simconnect/names.ts";
import { command, rig } from "../../support/cockpit.ts";
import { noData, readData } from "../../support/data.ts";

function refuses(read, text) {
  try {
    return !read(text);
  } catch {
    return true;
  }
}

describe.skipIf(noData)("the SDK's tables", () => {
  const table = (name) =>
    readData(`simconnect/${name}.tsv`)
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split("\t"));
  const measures = () =>
    new Map(table("units").flatMap(([, measure, spellings]) => spellings.split(",").map((unit) => [unit, measure])));

  test("every unit, variable and event is accepted", () => {
    expect([...measures().keys()].filter((unit) => refuses(variableName, `A B, ${unit}`))).toEqual([]);
    const variables = table("variables").map(([name, unit]) => `${name}, ${unit === "String" ? unit : "number"}`);
    expect(variables.filter((name) => refuses(variableName, name))).toEqual([]);
    expect(table("events").filter(([name]) => refuses(parseCommand, name))).toEqual([]);
  });

  test.each(["hawk", "msfs-ga", "google-earth"])(
    "%s names only what MSFS has, each variable in a unit of its own measure",
    async (profile) => {
      const used = JSON.parse((await command(["check", "--profile", profile, "--sim", "simconnect", "--json"])).stdout);
      const documented = new Map(table("variables").map(([name, unit]) => [name, unit.toLowerCase()]));
      const events = new Set(table("events").map(([name]) => name));
      const measureOf = measures();
      // The gear handle is 0 or 1, and the table has lost the end of one unit.
      documented.set("GEAR HANDLE POSITION", "bool");
      documented.set("VERTICAL SPEED", "feet/second");
      const fits = (variable) => {
        const [name, unit] = variable.split(", ");
        return measureOf.has(unit) && measureOf.get(unit) === measureOf.get(documented.get(name.split(":")[0]));
      };
      // These are in use in MSFS's own avionics, and in no table.
      const listed = (name) => !/^MASTER.(CAUTION|WARNING)/.test(name);
      expect(used.values.filter(listed).filter((name) => !fits(name))).toEqual([]);
      expect(used.commands.filter(({ name }) => listed(name) && !events.has(name))).toEqual([]);
    },
  );
});

test.each([
  "VERTICAL SPEED, feet per minute",
  "AMBIENT WIND X, Meters per second",
  "L:Switch (left)",
  "L:Fan, notches",
  "ELECTRICAL BUS VOLTAGE:'main'_n, volts",
])("%p may work, and is left to the simulator", (text) => expect(refuses(variableName, text)).toBe(false));

test.each([
  ["GEAR CENTER POSITION > 0.99", "holds a comparison"],
  ["!LIGHT BEACON, bool", "holds a comparison"],
  ["(A:LIGHT BEACON, bool) > 1", "the operator comes last"],
  ["L:Fan > 2", "holds a comparison"],
  ["L:Fan, number * 100", "holds a comparison"],
  ["TURB ENG N2:1, precent", 'Did you mean "percent"?'],
  ["AIRSPEED INDICATED, kts", 'Did you mean "knots"?'],
  ["TURB ENG N2:1, percent 99", "has no unit"],
  ["PLANE ALTITUDE, furlongs", "The usual ones are"],
  ["TURB ENG N2:index, percent", '"TURB ENG N2:1"'],
  ["ATC ID", 'Write "ATC ID, string"'],
  ["K:GEAR_UP", "is an event"],
  ["H:AS1000_PFD_SOFTKEYS_1", "is an event"],
])("the variable %p is refused: %s", (text, cure) => expect(() => variableName(text)).toThrow(cure));

test.each([
  ["ATC ID, string=1", "only numbers can be set"],
  ["GEAR_SET=", "takes a whole number"],
  ["LIGHT BEACON, boll=1", 'Did you mean "bool"?'],
])("the command %p is refused: %s", (text, cure) => expect(() => parseCommand(text)).toThrow(cure));

test("only a string is text", () => {
  expect(["TITLE, string", "LIGHT BEACON, bool", "L:Fan"].map(valueType)).toEqual(["text", "number", "number"]);
});

test("check refuses a comparison after a unit, and names the device", async () => {
  const { code, stderr } = await command(
    ["check", "--sim", "simconnect"],
    rig(
      'boards.main = {}\ndevices.nose = { kind = "lamp", board = "main", pin = 4, shows = "GEAR CENTER POSITION, percent > 99" }',
    ),
  );
  expect([code, stderr]).toEqual([2, expect.stringMatching(/nose.*Write "{GEAR CENTER POSITION, percent} > 99"/s)]);
});
