import { ClientDataPeriod, ClientDataRequestFlag, type RecvSimObjectData } from "node-simconnect";
import type { Context } from "../context.ts";
import { Channel } from "./channel.ts";

const SLOT_BYTES = 4;

export interface Expression {
  readonly code: string;
  readonly set: (value: number | undefined) => void;
}

/**
 * Our own client in the module. It uses no text slots, since the module loses definitions when the mix of texts and
 * numbers changes. A slot's number counts only once a ping that followed its `Add` has been answered: until then it
 * may hold an earlier run's, or the 0 of a `Clear`.
 */
export class ModuleClient {
  readonly channel: Channel;
  readonly #context: Context;
  /** In the order of their slots. The caller adds to it. */
  readonly #expressions: readonly Expression[];
  #area: number | undefined;
  /** Each slot's definition and request id, and the other way round. */
  readonly #ids: number[] = [];
  readonly #slots = new Map<number, number>();
  #added = 0;
  #trusted = 0;
  /** What each awaited pong will show to have been added. */
  #awaited: number[] = [];

  constructor(context: Context, name: string, expressions: readonly Expression[]) {
    this.#context = context;
    this.#expressions = expressions;
    this.channel = new Channel(context, name);
  }

  /** Whether a ping has still to be answered. */
  get isAwaiting(): boolean {
    return this.#awaited.length > 0;
  }

  /** Begins, or begins again after a silence. */
  open(): void {
    this.#awaited = [];
    this.#added = this.#trusted = 0;
    this.channel.open();
    this.ping();
  }

  close(): void {
    this.channel.close();
    for (const id of this.#ids) this.#request(id, id, ClientDataPeriod.NEVER);
  }

  ping(): void {
    this.#awaited.push(this.#added);
    this.channel.send("MF.Ping");
  }

  /** Gives false for a pong that we did not ask for. */
  takePong(): boolean {
    const added = this.#awaited.shift();
    if (added === undefined) return false;
    // A slot that is 0, or is as it was, is never announced.
    for (const id of this.#ids.slice(this.#trusted, added)) this.#request(id + 1, id, ClientDataPeriod.ONCE);
    this.#trusted = Math.max(this.#trusted, added);
    return true;
  }

  /** Has the module stop polling for us. */
  clear(): void {
    if (this.#expressions.length > 0) this.channel.send("MF.SimVars.Clear");
    this.#added = this.#trusted = 0;
    this.#awaited.fill(0);
  }

  /** Adds the expressions that the module has not been given. */
  add(): void {
    if (this.#added === this.#expressions.length) return;
    // A name that the module knows keeps its old list, and `Add` appends.
    if (this.#added === 0) this.clear();
    for (const { code } of this.#expressions.slice(this.#added)) {
      if (this.#added === this.#ids.length) this.#defineSlot(code);
      this.channel.send(`MF.SimVars.Add.${code}`);
      this.#added++;
    }
    this.ping();
  }

  #defineSlot(code: string): void {
    const { connection, tracker } = this.#context;
    if (this.#area === undefined) {
      this.#area = tracker.newId();
      tracker.mayFail(connection.mapClientDataNameToID(`${this.channel.name}.LVars`, this.#area));
    }
    const [id, slot] = [tracker.newId(), this.#ids.length];
    this.#ids.push(id);
    this.#slots.set(id, slot);
    tracker.remember(code, connection.addToClientDataDefinition(id, slot * SLOT_BYTES, SLOT_BYTES));
    // The module writes a number such as 0.1 at every poll, changed or not.
    const changed = ClientDataRequestFlag.CLIENT_DATA_REQUEST_FLAG_CHANGED;
    tracker.remember(code, connection.requestClientData(this.#area, id, id, ClientDataPeriod.ON_SET, changed));
  }

  #request(request: number, definition: number, period: ClientDataPeriod): void {
    const { connection, tracker } = this.#context;
    tracker.mayFail(connection.requestClientData(this.#area ?? 0, request, definition, period, 0));
  }

  receive({ defineID, data }: RecvSimObjectData): void {
    const slot = this.#slots.get(defineID);
    if (slot === undefined || slot >= this.#trusted || data.remaining() < SLOT_BYTES) return;
    this.#expressions[slot]?.set(shortest(data.readFloat32()));
  }
}

/** The number with the fewest digits that a 32-bit one stands for, so that 0.1 is not 0.10000000149. */
function shortest(single: number): number {
  if (Number.isInteger(single)) return single;
  const rounded = [6, 7, 8].map((digits) => Number(single.toPrecision(digits)));
  return rounded.find((number) => Math.fround(number) === single) ?? single;
}
