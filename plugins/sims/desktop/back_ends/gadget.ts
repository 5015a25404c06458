import { closeSync, constants, openSync, writeSync } from "node:fs";
import type { Session } from "cockpit";
import { AXES, FIRST_BUTTON, FIRST_CLICK, MODIFIERS, USAGES } from "../keys.ts";
import type { BackEnd } from "./choice.ts";
import { FULL_SCALE, nodeOf } from "./descriptors.ts";

const RETRY_MS = 2;
/** Counted in tries and not by the clock, so that a stall of our own is not blamed on the PC. */
const MOST_TRIES = 500;
const NO_PC = "no PC is listening to the gadget. Join the Pi's USB-C or OTG port to it with a data cable, and wake it";

/** One function's reports. The kernel takes one at a time, and the next when the PC has fetched that. */
class Endpoint {
  readonly #fd: number;
  readonly #onFailure: (stalled: boolean) => void;
  #waiting: Uint8Array[] = [];
  #sending: Promise<void> | undefined;

  constructor(path: string, onFailure: (stalled: boolean) => void) {
    this.#fd = openSync(path, constants.O_WRONLY | constants.O_NONBLOCK);
    this.#onFailure = onFailure;
  }

  /** A movement replaces one that is still waiting with the same buttons. */
  send(report: Uint8Array, moves = false): Promise<void> {
    const last = this.#waiting.at(-1);
    if (moves && this.#waiting.length > 1 && last?.[0] === report[0] && last?.[1] === report[1]) this.#waiting.pop();
    this.#waiting.push(report);
    this.#sending ??= this.#drain().finally(() => {
      this.#sending = undefined;
      if (this.#waiting.length > 0) void this.send(this.#waiting.pop() ?? report);
    });
    return this.#sending;
  }

  async #drain(): Promise<void> {
    for (let tries = 0, [report] = this.#waiting; report; [report] = this.#waiting) {
      try {
        writeSync(this.#fd, report);
        this.#waiting.shift();
        tries = 0;
      } catch (error) {
        const busy = (error as NodeJS.ErrnoException).code === "EAGAIN";
        if (busy && ++tries < MOST_TRIES) await Bun.sleep(RETRY_MS);
        else {
          this.#waiting = [];
          this.#onFailure(busy);
        }
      }
    }
  }

  async close(): Promise<void> {
    while (this.#sending) await this.#sending;
    closeSync(this.#fd);
  }
}

const bitsOf = (codes: readonly number[], down: ReadonlySet<number>): number =>
  codes.reduce((bits, code, index) => bits | (Number(down.has(code)) << index), 0);
const bytesOf = (words: Int16Array): Uint8Array => new Uint8Array(words.slice().buffer);

export async function openGadget(session: Session): Promise<BackEnd> {
  const endpoints: Endpoint[] = [];
  const close = async (): Promise<void> =>
    void (await Promise.all(endpoints.splice(0).map((endpoint) => endpoint.close())));
  async function open(name: string): Promise<Endpoint> {
    try {
      // A PC always reads a keyboard, but may read the others only while a program has them open.
      const endpoint = new Endpoint(
        await nodeOf(name),
        (stalled) => (!stalled || name === "keyboard") && session.lose(NO_PC),
      );
      endpoints.push(endpoint);
      return endpoint;
    } catch {
      await close();
      throw new Error("the USB gadget is not set up for this user. Run, after each restart: sudo cockpit gadget on");
    }
  }
  const [keyboard, pointer, joystick] = [await open("keyboard"), await open("pointer"), await open("joystick")];
  const down = new Set<number>();
  const [aim, stick] = [Int16Array.of(0, FULL_SCALE / 2, FULL_SCALE / 2), new Int16Array(1 + AXES.length)];

  function sendKeys(): Promise<void> {
    const usages = [...down].flatMap((code) => USAGES.get(code) ?? []).slice(-6);
    return keyboard.send(Buffer.concat([Uint8Array.of(bitsOf(Object.values(MODIFIERS), down), 0, ...usages)], 8));
  }
  function flip(endpoint: Endpoint, words: Int16Array, bit: number, on: boolean): void {
    words[0] = ((words[0] ?? 0) & ~(1 << bit)) | (Number(on) << bit);
    void endpoint.send(bytesOf(words));
  }

  // Empty reports release any key that a crash left down. The second is taken only once the PC has fetched the first.
  void joystick.send(bytesOf(stick));
  void sendKeys();
  await sendKeys();
  return {
    title: "typing on the PC at the other end of the USB cable",
    hasJoystick: true,
    typesOnWindows: true,
    key(code, on) {
      if (code >= FIRST_BUTTON) flip(joystick, stick, code - FIRST_BUTTON, on);
      else if (code >= FIRST_CLICK) flip(pointer, aim, code - FIRST_CLICK, on);
      else {
        if (on) down.add(code);
        else down.delete(code);
        void sendKeys();
      }
    },
    point(x, y) {
      aim.set([Math.round(x * FULL_SCALE), Math.round(y * FULL_SCALE)], 1);
      void pointer.send(bytesOf(aim), true);
    },
    axis(index, value) {
      stick[1 + index] = Math.round(value * FULL_SCALE);
      void joystick.send(bytesOf(stick), true);
    },
    async close() {
      // The kernel may drop a report that is still on its way as the node closes.
      void sendKeys();
      await close();
    },
  };
}
