// The keys and lights of Winwing's MCDU and PFPs. Each has a product id for the captain, the first officer and the observer.
import type { PanelTable } from "cockpit/boards/hid";
import { from } from "./numbering.ts";
import { dimmer, lamps, WINWING } from "./winwing_lights.ts";

const LINE_KEYS = "l1 l2 l3 l4 l5 l6 r1 r2 r3 r4 r5 r6";
const CHARACTERS = `key1 key2 key3 key4 key5 key6 key7 key8 key9 point key0 plus-minus ${[..."abcdefghijklmnopqrstuvwxyz"].join(" ")}`;

function cdu(unit: string, products: number[], keys: string, firstLamp: number, lampNames: string): PanelTable {
  const numbers = from(firstLamp, lampNames.replaceAll(/\S+/g, "$&-lamp"));
  return {
    ...WINWING,
    products,
    buttons: from(1, `${LINE_KEYS} ${keys}`),
    reports: [
      dimmer(unit, 0, "backlight"),
      dimmer(unit, 1, "screen-light"),
      dimmer(unit, 2, "lamp-brightness", Object.keys(numbers)),
      ...lamps(unit, numbers),
    ],
  };
}

const pfp = (unit: string, products: number[], pages: string, firstLamp: string): PanelTable =>
  cdu(
    unit,
    products,
    `init-ref rte ${pages} prev-page next-page ${CHARACTERS} space del slash clr`,
    3,
    `${firstLamp} fail msg ofst exec`,
  );

const MCDU_PAGES =
  "dir prog perf init data right-blank brt f-pln rad-nav fuel-pred sec-f-pln atc-comm mcdu-menu dim airport left-blank";
const WIDE_BODY_PAGES = "vnav dim brt fix legs hold fmc-comm prog exec menu nav-rad";

export const MCDU = cdu(
  "32 bb",
  [0xbb36, 0xbb3e, 0xbb3a],
  `${MCDU_PAGES} left up right down ${CHARACTERS} slash space ovfy clr`,
  8,
  "fail fm mcdu menu fm1 ind rdy status fm2",
);
export const PFP3N = pfp(
  "31 bb",
  [0xbb35, 0xbb3d, 0xbb39],
  "clb crz des dim brt menu legs dep-arr hold prog exec n1-limit fix",
  "call",
);
export const PFP4 = pfp("34 bb", [0xbb38, 0xbb40, 0xbb3c], `dep-arr atc ${WIDE_BODY_PAGES}`, "dspy");
export const PFP7 = pfp("33 bb", [0xbb37, 0xbb3f, 0xbb3b], `dep-arr altn ${WIDE_BODY_PAGES}`, "dspy");
