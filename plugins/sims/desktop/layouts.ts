import { CHARACTER_KEYS, MODIFIERS } from "./keys.ts";

/** What each character key gives by itself and with Shift; and pairs of a key and what it gives with AltGr. */
const LAYOUTS = {
  us: {
    plain: "`1234567890-=qwertyuiop[]asdfghjkl;'\\ zxcvbnm,./",
    shifted: '~!@#$%^&*()_+QWERTYUIOP{}ASDFGHJKL:"| ZXCVBNM<>?',
    altGr: "",
  },
  uk: {
    plain: "`1234567890-=qwertyuiop[]asdfghjkl;'#\\zxcvbnm,./",
    shifted: '¬!"£$%^&*()_+QWERTYUIOP{}ASDFGHJKL:@~|ZXCVBNM<>?',
    altGr: "4€",
  },
  de: {
    plain: "^1234567890ß´qwertzuiopü+asdfghjklöä#<yxcvbnm,.-",
    shifted: "°!\"§$%&/()=?`QWERTZUIOPÜ*ASDFGHJKLÖÄ'>YXCVBNM;:_",
    altGr: "7{ 8[ 9] 0} ß\\ q@ e€ +~ <|",
  },
  // Its own ^ key waits for a letter, so that sign is taken from the 9.
  fr: {
    plain: "²&é\"'(-è_çà)=azertyuiop $qsdfghjklmù*<wxcvbn,;:!",
    shifted: " 1234567890°+AZERTYUIOP £QSDFGHJKLM%µ>WXCVBN?./§",
    altGr: "é~ \"# '{ ([ -| è` _\\ ç^ à@ )] =} e€",
  },
} as const;

/** Keys that wait for a letter to put their accent on. A space after one gives the sign itself. */
const DEAD: Partial<Record<Layout, string>> = { de: "^`´" };

/** Those that are dead on Windows alone. */
const DEAD_ON_WINDOWS: Partial<Record<Layout, string>> = { fr: "~`" };

export const isDead = (text: string, layout: Layout, onWindows: boolean): boolean =>
  [...(DEAD[layout] ?? ""), ...((onWindows && DEAD_ON_WINDOWS[layout]) || "")].includes(text);

export type Layout = keyof typeof LAYOUTS;

/** The keys to hold for a character, the modifier first. Undefined if the layout does not have it. */
export function keysFor(character: string, layout: Layout): number[] | undefined {
  const { plain, shifted, altGr } = LAYOUTS[layout];
  const base = altGr.split(" ").find((pair) => pair[1] === character)?.[0];
  for (const [row, wanted, modifiers] of [
    [plain, character, []],
    [shifted, character, [MODIFIERS.Shift]],
    [plain, base, [MODIFIERS.AltGr]],
  ] as const) {
    const key = wanted === undefined || wanted === " " ? undefined : CHARACTER_KEYS[row.indexOf(wanted)];
    if (key !== undefined) return [...modifiers, key];
  }
  return undefined;
}
