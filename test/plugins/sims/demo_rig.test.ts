import { expect, test } from "bun:test";
import { command, rig } from "../../support/cockpit.ts";
import { STANDARD } from "../../support/demo.ts";
import { rigWith, running } from "../../support/logic.ts";

test("a rig reads every standard name from the demo, and tunes and swaps a radio", async () => {
  const readable = [...STANDARD.entries].filter(([, { use }]) => use !== "press").map(([name]) => name);
  const { cockpit, click } = await running(
    rigWith(
      'sim.use = "demo"',
      {
        // An expression is unknown if any of its names is.
        all: 'kind = "lamp", pin = 30, shows = "@known"',
        tune: 'kind = "button", pin = 31, press = ["radios/com1/whole-up", "radios/com1/fraction-down", "radios/com1/swap"]',
        tuned: 'kind = "lamp", pin = 32, shows = "{radios/com1/active} == 122.475 and {radios/com1/standby} == 118.3"',
      },
      knownValue(readable),
    ),
  );
  await cockpit.reaches(({ devices }) => devices.all.value);
  expect((await cockpit.state()).devices.tuned.value).toBeFalsy();
  await click("tune");
  await cockpit.reaches(({ devices }) => devices.tuned.value);
});

/** `@known` is on once every name has a value. It goes in groups, as an expression's length is limited. */
function knownValue(names) {
  const groups = Object.values(Object.groupBy(names, (_, index) => Math.floor(index / 12)));
  const lines = groups.map((group, at) => `g${at} = "${group.map((name) => `{${name}} == {${name}}`).join(" and ")}"`);
  return `[values]\n${lines.join("\n")}\nknown = "${groups.map((_, at) => `{@g${at}}`).join(" and ")}"`;
}

test("every standard button and setting is accepted on the demo", async () => {
  const commands = [...STANDARD.entries].flatMap(([name, { use, range }]) =>
    use === "read" ? [] : use === "press" ? name : `${name}=${range[0]}`,
  );
  const groups = Object.values(Object.groupBy(commands, (_, index) => Math.floor(index / 20)));
  const buttons = groups.map((group, at) => [
    `b${at}`,
    `kind = "button", pin = ${22 + at}, press = ${JSON.stringify(group)}`,
  ]);
  const { code, stdout, stderr } = await command(
    ["check"],
    rig(rigWith('sim.use = "demo"', Object.fromEntries(buttons))),
  );
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).not.toContain("the demo has no");
});
