import type { Port, Session } from "cockpit";
import { Checks, createDecoder, encode, type Message } from "./codec.ts";

type Reply<Type extends Message["type"]> = Message & { readonly type: Type };

/** A port that carries Firmata messages. */
export class FirmataStream {
  readonly #listeners: Set<(message: Message) => void>;

  private constructor(
    readonly address: string,
    readonly port: Port,
    /** Aborts, with the reason, when the port ends by itself or the session does. */
    readonly ended: AbortSignal,
    readonly checks: Checks,
    listeners: Set<(message: Message) => void>,
  ) {
    this.#listeners = listeners;
  }

  /** Its end does not end the session: it may be one of several that a search has open. */
  static async open(session: Session, address: string, baud: number): Promise<FirmataStream> {
    const checks = new Checks();
    const decode = createDecoder(checks);
    const listeners = new Set<(message: Message) => void>();
    const closed = new AbortController();
    const port = await session.open(address, {
      baud,
      onData(bytes) {
        for (const message of decode(bytes)) for (const listener of listeners) listener(message);
      },
      onClose: (reason) => closed.abort(reason),
    });
    return new FirmataStream(address, port, AbortSignal.any([closed.signal, session.signal]), checks, listeners);
  }

  /** Asks the panel firmware for checks, or for all its inputs again. */
  check(): void {
    this.checks.begin();
    this.port.write(encode.check());
  }

  /** Gives the function that stops the listening. */
  listen(listener: (message: Message) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** The next message of a type, or undefined if none comes in time. Rejects if the stream ends. */
  async next<Type extends Message["type"]>(type: Type, milliseconds: number): Promise<Reply<Type> | undefined> {
    const { promise, resolve } = Promise.withResolvers<Message | undefined>();
    const giveUp = (): void => resolve(undefined);
    const timer = setTimeout(giveUp, this.ended.aborted ? 0 : milliseconds);
    const stop = this.listen((message) => message.type === type && resolve(message));
    this.ended.addEventListener("abort", giveUp);
    const message = await promise;
    clearTimeout(timer);
    stop();
    this.ended.removeEventListener("abort", giveUp);
    if (this.ended.aborted) throw new Error(String(this.ended.reason));
    return message as Reply<Type> | undefined;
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
