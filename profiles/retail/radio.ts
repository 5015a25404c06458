import type { Action } from "cockpit";
import { digits } from "cockpit/devices/displays";
import { type EncoderMode, encoder } from "cockpit/devices/knobs";
import { button, selector } from "cockpit/devices/switches";
import { type Devices, each, named, type Sim } from "./shared.ts";

const POSITIONS = ["COM1", "COM2", "NAV1", "NAV2", "ADF", "DME", "XPDR"];

function row<R extends "Upper" | "Lower">(row: R) {
  const place = { board: "radio", area: `Radio Panel, ${row.toLowerCase()}` } as const;
  const id = `radio${row}` as const;
  const on = (key: string) => ({ ...place, ...named(key), pin: `${row}-${key}` });
  return {
    ...each(id, ["Selector"], () =>
      selector({ ...place, label: "RADIO", pins: POSITIONS.map((at) => `${row}-${at}`), legends: POSITIONS }),
    ),
    ...each(id, ["Left", "Right"], (key) => digits({ ...on(key), width: 5 })),
    ...each(id, ["Outer", "Inner"], (key) =>
      encoder({ ...place, label: key.toUpperCase(), pins: [`${row}-${key}-up`, `${row}-${key}-down`] }),
    ),
    ...each(id, ["Swap"], (key) => button(on(key))),
  };
}

export const radio = { ...row("Upper"), ...row("Lower") };

/** What a row is at one position of its selector. */
interface Page {
  left(): string;
  right(): string;
  readonly outer: EncoderMode;
  readonly inner: EncoderMode;
  readonly swap?: Action;
}

const IDLE: EncoderMode = { turn: () => {} };

function pagesOf(sim: Sim): Page[] {
  const tuners = (["com1", "com2", "nav1", "nav2"] as const).map((id): Page => {
    const [active, standby] = [sim.value(`radios/${id}/active`), sim.value(`radios/${id}/standby`)];
    // A COM channel has six digits and the window five, so it loses the first, which is always 1.
    const text = (mhz: number): string => (id.startsWith("com") ? mhz.toFixed(3).slice(1) : mhz.toFixed(2));
    const knob = (part: "whole" | "fraction") => ({
      up: sim.press(`radios/${id}/${part}-up`),
      down: sim.press(`radios/${id}/${part}-down`),
    });
    return {
      left: () => text(active.value),
      right: () => text(standby.value),
      outer: knob("whole"),
      inner: knob("fraction"),
      swap: sim.press(`radios/${id}/swap`),
    };
  });
  const [active, standby] = [sim.value("radios/adf/active"), sim.value("radios/adf/standby")];
  const adf: Page = {
    left: () => active.value.toFixed(0),
    right: () => standby.value.toFixed(0),
    outer: { up: sim.press("radios/adf/hundreds-up"), down: sim.press("radios/adf/hundreds-down") },
    inner: { up: sim.press("radios/adf/ones-up"), down: sim.press("radios/adf/ones-down") },
    swap: sim.press("radios/adf/swap"),
  };
  const [miles, knots] = [sim.value("radios/dme/miles"), sim.value("radios/dme/knots")];
  const dme: Page = {
    left: () => miles.value.toFixed(1),
    right: () => knots.value.toFixed(0),
    outer: IDLE,
    inner: IDLE,
  };

  // The outer knob turns the squawk's first two digits, and the inner its last two.
  const [code, setCode] = [sim.value("transponder/code"), sim.control("transponder/code")];
  const transponder: Page = {
    left: () => "",
    right: () => code.value.toFixed(0).padStart(4, "0"),
    outer: { sets: setCode, step: 100 },
    inner: { sets: setCode, step: 1 },
    swap: sim.press("transponder/ident"),
  };
  return [...tuners, adf, dme, transponder];
}

export function bindRadio(sim: Sim, devices: Devices<typeof radio>): void {
  const [powered, avionics] = [sim.value("electrical/powered"), sim.value("electrical/avionics")];
  const pages = pagesOf(sim);
  for (const id of ["radioUpper", "radioLower"] as const) {
    const { position } = devices[`${id}Selector`];
    // An aircraft with no avionics switch has its radios on the main bus.
    const power = () => Boolean(powered.value) && (!avionics.known || Boolean(avionics.value));
    devices[`${id}Left`].shows(() => pages[position.value]?.left(), { power });
    devices[`${id}Right`].shows(() => pages[position.value]?.right(), { power });
    devices[`${id}Outer`].sends(
      pages.map(({ outer }) => outer),
      { shift: position },
    );
    devices[`${id}Inner`].sends(
      pages.map(({ inner }) => inner),
      { shift: position },
    );
    devices[`${id}Swap`].sends({ press: () => (position.known ? pages[position.value]?.swap?.() : undefined) });
  }
}
