// Makes a device from a form that is not finished, to see what parts it would have. Nothing of it runs.
import { type DeviceContext, didYouMean, type Part, signal, v } from "cockpit";
import type { Editor, Keys } from "../call.ts";

export type Kind = ReturnType<typeof kindsOf>[number];

export interface Draft {
  readonly options: Readonly<Record<string, unknown>>;
  readonly parts: readonly Part[];
}

/** For an option that is needed, and that the form has yet to give. */
const STAND_INS = [undefined, 1, 2, 4, 16, 100, "a", true, [0, 1]];

const kindsOf = (editor: Editor) => editor.plugins("device");
const ignore = (): undefined => undefined;

export function kindNamed(editor: Editor, name: string): Kind {
  const kinds = kindsOf(editor);
  const kind = kinds.findLast((kind) => kind.name === name);
  if (kind) return kind;
  const names = kinds.map(({ name }) => name);
  throw new Error(`there is no kind of device "${name}". ${didYouMean(name, names)}`);
}

function partsOf(kind: Kind, options: Record<string, unknown>): Part[] | undefined {
  const parts: Part[] = [];
  const endings: (() => void)[] = [];
  const context: DeviceContext = {
    // No rig can have this name, so a chip takes no other's place.
    id: "\0",
    simReady: signal(false),
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    timer: () => ({ set: ignore, clear: ignore }),
    attach(part) {
      parts.push(part);
      return part;
    },
    slot: () => ({ current: signal(), direct: () => signal(), bind: ignore }),
    kept: (_, initial) => signal(initial),
    onEnd: (run) => void endings.push(run),
    ...{ perform: ignore, attempt: ignore, effect: ignore, heldWhile: ignore },
  };
  try {
    kind.create(options, context);
    for (const run of endings) run();
    return parts;
  } catch {
    return undefined;
  }
}

/** `pins` has the options that name pins: with undefined, one is left out. Undefined if the kind does not take that wiring. */
export function draft(kind: Kind, keys: Keys, pins: Readonly<Record<string, unknown>>): Draft | undefined {
  const options: Record<string, unknown> = {};
  for (const [key, schema] of Object.entries(kind.options ?? {})) {
    const isPin = Object.hasOwn(pins, key);
    const tried = isPin ? [pins[key]] : [keys[key], ...STAND_INS];
    const parsed = tried
      .values()
      .map((value) => v.safeParse(schema, value))
      .find(({ success }) => success);
    if (isPin && !parsed) return undefined;
    options[key] = parsed?.output;
  }
  const parts = partsOf(kind, options);
  return parts && { options, parts };
}
