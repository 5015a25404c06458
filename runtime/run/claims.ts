import type { Claims } from "../api/board.ts";
import type { Claim } from "../api/view.ts";
import type { DeviceConfig } from "../config/devices.ts";
import type { Problems } from "../config/problems.ts";

/** Who has each of one board's pins and timers. */
export class ClaimRegister {
  readonly all: Claim[] = [];
  readonly #holders = new Map<string, { readonly name: string; readonly sharedAs: string | undefined }>();
  readonly #board: string;
  readonly #problems: Problems;
  readonly #warn: (device: string, message: string) => void;

  constructor(board: string, problems: Problems, warn: (device: string, message: string) => void) {
    this.#board = board;
    this.#problems = problems;
    this.#warn = warn;
  }

  /** The register as a board sees it while it attaches one device's parts. */
  claimsOf({ id, settings, inRig }: DeviceConfig, virtual: boolean): Claims {
    const refuse: Claims["refuse"] = (use, reason) =>
      this.#problems.add(settings.place(use?.option ?? "board"), reason);
    return {
      refuse,
      warn: (use, reason, { realOnly = false } = {}) => {
        if (!realOnly || !virtual || inRig) this.#warn(id, `${settings.place(use.option)}: ${reason}`);
      },
      isFree: (resource) => !this.#holders.has(resource),
      take: (resource, use, advice, sharedAs) => {
        this.all.push({ resource, device: id, role: use.role, written: use.pin });
        const holder = this.#holders.get(resource);
        if (holder === undefined) {
          this.#holders.set(resource, { name: `"${id}"${use.role ? ` (${use.role})` : ""}`, sharedAs });
        } else if (sharedAs === undefined || sharedAs !== holder.sharedAs) {
          refuse(use, () => `${resource} of board "${this.#board}" is taken by ${holder.name}. ${advice()}`);
        }
      },
    };
  }
}
