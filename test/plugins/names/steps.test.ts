// The knobs' steps that are worked out, for the simulators that have no command for them.
import { expect, test } from "bun:test";
import { LIST } from "../../../plugins/names/list.ts";
import { compile } from "../../../runtime/rig/expressions/mod.ts";

test.each([
  ["radios/com1/whole-up", 136.975, 118.975],
  ["radios/com1/whole-down", 118, 136],
  ["radios/com2/fraction-up", 121.975, 121],
  ["radios/com2/fraction-down", 121, 121.975],
  ["radios/com1/fraction-up", 118.01, 118.025],
  ["radios/com1/fraction-down", 118.01, 118],
  // As a 32-bit float has 119 after a sum.
  ["radios/com1/fraction-up", 118.999992, 119.025],
  ["radios/nav1/whole-up", 117.95, 108.95],
  ["radios/nav2/fraction-up", 110.3, 110.35],
  ["radios/nav2/fraction-down", 108, 108.95],
  ["radios/adf/hundreds-up", 1756, 156],
  ["radios/adf/hundreds-down", 1056, 956],
  ["radios/adf/tens-up", 396, 306],
  ["radios/adf/ones-down", 350, 359],
  ["transponder/thousands-up", 7500, 500],
  ["transponder/hundreds-down", 1000, 1700],
  ["transponder/ones-up", 1277, 1270],
])("%s goes from %d to %d, and carries nothing", (name, from, to) => {
  const [, formula] = LIST[name].translations.otherwise.split(/=(.*)/);
  expect(compile(formula, { lookUp: () => ({ evaluate: () => from, type: "number" }) }).evaluate()).toBe(to);
});

test("the KAP 140's vertical speed reads whole, so that steps gather no error", () => {
  // As FlightGear reported it for 500 feet a minute.
  const rate = { evaluate: () => -0.008621, type: "number" };
  expect(compile(LIST["autopilot/climb"].translations.c172p.read, { lookUp: () => rate }).evaluate()).toBe(500);
});
