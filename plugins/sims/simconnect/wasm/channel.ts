import { ClientDataPeriod, type RecvSimObjectData } from "node-simconnect";
import type { Context } from "../context.ts";

const MESSAGE_BYTES = 1024;
/** The module ignores a text that is none of its commands. */
const IGNORED = "MF.DummyCmd";
/** With the flag CHANGED, a reply that equals the one before would not come. */
const EVERY_WRITE = 0;

/** One client's two areas for talking to the module: commands to it, and its replies. */
export class Channel {
  readonly name: string;
  readonly #context: Context;
  /** Each serves as its area's, its definition's and its request's id. */
  readonly #command: number;
  readonly #response: number;
  #last: string | undefined;

  constructor(context: Context, name: string) {
    const { connection, tracker } = context;
    this.name = name;
    this.#context = context;
    this.#command = tracker.newId();
    this.#response = tracker.newId();
    for (const id of [this.#command, this.#response])
      tracker.mayFail(connection.addToClientDataDefinition(id, 0, MESSAGE_BYTES));
  }

  /** It fails until the module has made the areas, and may be called again. */
  open(): void {
    const { connection, tracker } = this.#context;
    tracker.mayFail(connection.mapClientDataNameToID(`${this.name}.Command`, this.#command));
    tracker.mayFail(connection.mapClientDataNameToID(`${this.name}.Response`, this.#response));
    this.#request(ClientDataPeriod.ON_SET);
    // The first command is sometimes lost, and the area may still hold the very one that we are about to send.
    this.#write(IGNORED);
  }

  close(): void {
    this.#request(ClientDataPeriod.NEVER);
  }

  #request(period: ClientDataPeriod): void {
    const [{ connection, tracker }, id] = [this.#context, this.#response];
    tracker.mayFail(connection.requestClientData(id, id, id, period, EVERY_WRITE));
  }

  #write(text: string): void {
    const { connection, tracker } = this.#context;
    const bytes = Buffer.alloc(MESSAGE_BYTES);
    bytes.write(text, 0, MESSAGE_BYTES - 1, "latin1");
    tracker.mayFail(connection.setClientData(this.#command, this.#command, 0, 1, MESSAGE_BYTES, bytes));
    this.#last = text;
  }

  send(text: string): void {
    // The module hears only of a change, so it would run the second of two equal commands not at all.
    if (text === this.#last) this.#write(IGNORED);
    this.#write(text);
  }

  /** The reply in a packet, if that is for this channel. What follows its NUL is rubbish. */
  replyIn({ requestID, data }: RecvSimObjectData): string | undefined {
    if (requestID !== this.#response) return undefined;
    const [text] = data.readBytes(data.remaining()).toString("latin1").split("\0", 1);
    return text;
  }
}
