// Which instance of a device with `when` is shown, and which may send.
import { effect, type ReadonlySignal, signal, untracked } from "@preact/signals-core";
import type { DeviceContext } from "../../api/device.ts";
import { computed } from "../../api/signals.ts";
import { type Evaluate, toTruth } from "../../rig/expressions/mod.ts";

/** The instances are numbered: one that is bound to nothing, the device's own, and then one for each `when`. */
export const [UNBOUND, OWN, FIRST_WHEN] = [0, 1, 2];

/** How long after connecting a sync waits for the conditions to be known. */
const SYNC_WAIT_MS = 5000;

export class Selection {
  /** In order. Undefined until they are compiled. */
  readonly conditions = signal<readonly Evaluate[] | undefined>(undefined);
  /** The instance that the conditions pick. */
  readonly chosen: ReadonlySignal<number>;
  /** The instance that sends. It follows `chosen`, but not while the device is held down, nor in the midst of one input. */
  readonly sender = signal(UNBOUND);
  /** Each says whether the device is held down. */
  readonly heldTests: (() => boolean)[] = [];
  /** True while a sync is put off for the conditions. The instances then see nothing of the simulator. */
  readonly #waiting = signal(true);
  /** True from a reload to the end of that wait, when the simulator must not seem to have been away. */
  readonly #reloaded = signal(false);
  /** Those that have sent since the board connected, and so may have a control to hand back. */
  readonly #used = new Set<number>();
  #losingBoard = false;
  /** While a timer's callback runs: the sender from when it was set. */
  #timerSender: number | undefined;
  readonly #context: DeviceContext;

  constructor(context: DeviceContext) {
    this.#context = context;
    this.#reloaded.value = context.simReady.peek();
    this.chosen = computed(() => context.attempt(() => this.#choose()) ?? UNBOUND);
  }

  #choose(): number {
    const conditions = this.conditions.value;
    if (conditions === undefined) return UNBOUND;
    for (const [index, condition] of conditions.entries()) {
      const holds = toTruth(condition());
      if (holds !== false) return holds ? FIRST_WHEN + index : UNBOUND;
    }
    return OWN;
  }

  #isHeld(): boolean {
    return untracked(() => this.heldTests.some((isHeld) => isHeld()));
  }

  #follow(): void {
    if (!this.#isHeld()) this.sender.value = this.chosen.peek();
  }

  /** Catches up with a change that came while the device was held, once every instance has seen it let go. */
  #followSoon(): void {
    if (this.sender.peek() !== this.chosen.peek()) queueMicrotask(() => this.#follow());
  }

  /** Follows the conditions. `inputs` are the signals that the board sets. Gives the function that stops it. */
  start(inputs: readonly ReadonlySignal<unknown>[]): () => void {
    const { simReady } = this.#context;
    const connected = computed(() => simReady.value && inputs.every(({ value }) => value !== undefined));
    const timer = this.#context.timer();
    const stopWaiting = (): void => {
      this.#waiting.value = false;
      this.#reloaded.value = false;
    };
    return effect(() => {
      const known = this.chosen.value !== UNBOUND;
      this.#follow();
      timer.clear();
      if (known) stopWaiting();
      else if (!connected.value) this.#waiting.value = true;
      else if (this.#waiting.peek()) timer.set(SYNC_WAIT_MS, stopWaiting);
    });
  }

  /** Call it before the instances are given a new value of an input. */
  beforeInput(value: unknown): void {
    this.#follow();
    this.#followSoon();
    if (value !== undefined && this.#losingBoard) this.#used.clear();
    this.#losingBoard = value === undefined && (this.#losingBoard || !this.#isHeld());
    if (this.#losingBoard)
      queueMicrotask(() => {
        if (this.#losingBoard) this.#used.clear();
        this.#losingBoard = false;
      });
  }

  isSender(instance: number): boolean {
    return instance === (this.#timerSender ?? this.sender.peek());
  }

  /** An instance's context, changed so that it sends only in its turn. */
  restrict(instance: number, context: DeviceContext): DeviceContext {
    return {
      ...context,
      simReady: computed(() => context.simReady.value && (!this.#waiting.value || this.#reloaded.value)),
      heldWhile: (isHeld) => void this.heldTests.push(isHeld),
      perform: (action) => {
        if (action === undefined) return;
        if (this.isSender(instance)) this.#used.add(instance);
        else if (!(this.#losingBoard && this.#used.has(instance))) return;
        context.perform(action);
      },
      slot: <T>() => {
        const slot = context.slot<T>();
        return { ...slot, current: computed(() => (this.#waiting.value ? undefined : slot.current.value)) };
      },
      timer: () => {
        const { set, clear } = context.timer();
        return { clear, set: (milliseconds, run) => set(milliseconds, this.#withPresentSender(run)) };
      },
    };
  }

  /** Every instance has a timer of its own for one move. Only one may send for it, even if that changes the `when`. */
  #withPresentSender(run: () => void): () => void {
    const sender = this.sender.peek();
    return () => {
      this.#timerSender = sender;
      try {
        run();
      } finally {
        this.#timerSender = undefined;
        this.#followSoon();
      }
    };
  }
}
