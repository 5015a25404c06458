import type { Port, Session } from "cockpit";
import { type Messages, openMessages } from "cockpit/lib/messages";
import { Checks, createDecoder, encode, type Message } from "./codec.ts";

type Reply<Type extends Message["type"]> = Message & { readonly type: Type };

/** A port that carries Firmata messages. */
export class FirmataStream {
  readonly address: string;
  readonly port: Port;
  /** Aborts, with the reason, when the port ends by itself or the session does. */
  readonly ended: AbortSignal;
  readonly checks: Checks;
  readonly #messages: Messages<Message>;

  private constructor(messages: Messages<Message>, checks: Checks) {
    this.address = messages.address;
    this.port = messages.port;
    this.ended = messages.ended;
    this.checks = checks;
    this.#messages = messages;
  }

  static async open(session: Session, address: string, baud: number): Promise<FirmataStream> {
    const checks = new Checks();
    return new FirmataStream(await openMessages(session, address, { baud, decode: createDecoder(checks) }), checks);
  }

  /** Asks the panel firmware for checks, or for all its inputs again. */
  check(): void {
    this.checks.begin();
    this.port.write(encode.check());
  }

  /** Gives the function that stops the listening. */
  listen(listener: (message: Message) => void): () => void {
    return this.#messages.listen(listener);
  }

  /** The next message of a type, or undefined if none comes in time. Rejects if the stream ends. */
  next<Type extends Message["type"]>(type: Type, milliseconds: number): Promise<Reply<Type> | undefined> {
    return this.#messages.next(type, milliseconds);
  }

  /** Sends a question, and waits as `next` does. */
  ask<Type extends Message["type"]>(
    question: Uint8Array,
    type: Type,
    milliseconds: number,
  ): Promise<Reply<Type> | undefined> {
    const answer = this.next(type, milliseconds);
    this.port.write(this.checks.seal(question));
    return answer;
  }
}
