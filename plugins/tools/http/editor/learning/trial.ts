// Asks a board's own plugin what it would say to more parts. Making a board opens nothing.
import { type Attached, type BoardView, type Claims, didYouMean, type Part, type PinUse, signal, v } from "cockpit";
import type { Editor } from "../call.ts";

/** What a board has against one of a part's pins or, with no `use`, against the whole part. */
export interface Objection {
  readonly use: PinUse | undefined;
  /** False if it is only doubtful. */
  readonly refuses: boolean;
  reason(): string;
}

export function boardNamed({ cockpit }: Editor, name: string): BoardView {
  const board = cockpit.boards.get(name);
  if (board) return board;
  const declared = cockpit.declared().boards;
  if (declared.has(name)) throw new Error(`board "${name}" is not in use. Switch it on, or one of its devices`);
  throw new Error(`there is no board "${name}". ${didYouMean(name, declared.keys())}`);
}

/** A running board, or one that is declared and has nothing on it that is switched on. */
export function boardToTry(editor: Editor, name: string): Pick<BoardView, "kind" | "port" | "virtual" | "options"> {
  return editor.cockpit.boards.get(name) ?? idleBoard(editor, name) ?? boardNamed(editor, name);
}

function idleBoard(editor: Editor, name: string): ReturnType<typeof boardToTry> | undefined {
  const { kind, settings } = editor.cockpit.declared().boards.get(name) ?? {};
  const plugin = editor.plugins("board").findLast(({ kinds }) => kinds.includes(kind ?? ""));
  const parsed = v.safeParse(v.object(plugin?.options ?? {}), settings);
  return kind && parsed.success ? { kind, port: "virtual", virtual: true, options: parsed.output } : undefined;
}

/** A board with the devices that it has, less the one that is being changed. */
export class Trial {
  readonly learning: BoardView["learning"];
  readonly #make: (more: readonly Attached[], holders: Holders) => BoardView["learning"];

  constructor(editor: Editor, name: string, without?: string) {
    const { kind, port, virtual, options } = boardToTry(editor, name);
    const plugin = editor.plugins("board").findLast(({ kinds }) => kinds.includes(kind));
    const declared = editor.cockpit.declared().devices;
    const present = [...editor.cockpit.devices].filter(([id, { board }]) => board === name && id !== without);
    const sim = { name: editor.cockpit.sim.name, ready: signal(false), api: () => undefined };
    this.#make = (more, holders) => {
      const attached = present.flatMap(([device, { parts }]) =>
        parts.map((part) => ({
          device,
          part,
          claims: holding(holders, device),
          written: declared.get(device)?.settings ?? {},
        })),
      );
      const parts = [...attached, ...more];
      return plugin?.create({ name, kind, port, virtual, options, parts, sim, shared: (make) => make(undefined) })
        .learning;
    };
    this.learning = editor.cockpit.boards.get(name)?.learning ?? this.#make([], new Map());
  }

  /** Each part is weighed against what the board has, and not against the other parts or its own other pins. */
  objections(parts: readonly Part[]): Objection[][] {
    const holders: Holders = new Map();
    const tried = parts.map((part) => {
      const found: Objection[] = [];
      const taken: [resource: string, use: PinUse, sharedAs: string | undefined][] = [];
      const claims: Claims = {
        take: (resource, use, _, sharedAs) => void taken.push([resource, use, sharedAs]),
        refuse: (use, reason) => void found.push({ use, refuses: true, reason }),
        warn: (use, reason) => void found.push({ use, refuses: false, reason: () => reason }),
        isFree: (resource) => !holders.has(resource.toLowerCase()),
      };
      return { device: "\0", part, claims, written: {}, found, taken };
    });
    this.#make(tried, holders);
    // Only now, since a board may place a new chip before the parts that it has.
    return tried.map(({ found, taken }) => [
      ...taken.flatMap(([resource, use, sharedAs]) => {
        const holder = holders.get(resource.toLowerCase());
        const clashes = holder && (sharedAs === undefined || sharedAs !== holder.sharedAs);
        const reason = (): string => `${resource} is taken by "${holder?.device}". Choose another`;
        return clashes ? { use, refuses: true, reason } : [];
      }),
      ...found,
    ]);
  }
}

/** By resource, in small letters. */
type Holders = Map<string, { readonly device: string; readonly sharedAs: string | undefined }>;

const holding = (holders: Holders, device: string): Claims => ({
  take: (resource, _use, _advice, sharedAs) => void holders.set(resource.toLowerCase(), { device, sharedAs }),
  refuse() {},
  warn() {},
  isFree: (resource) => !holders.has(resource.toLowerCase()),
});
