/** For boards whose firmware answers questions with typed messages. @module */
import type { Port, Session } from "cockpit";

/** @internal A port, and the messages that come on it. */
export interface Messages<Message extends { readonly type: string }> {
  readonly address: string;
  readonly port: Port;
  /** Aborts, with the reason, when the port ends by itself or the session does. */
  readonly ended: AbortSignal;
  /** Gives the function that stops the listening. */
  listen(listener: (message: Message) => void): () => void;
  /** The next message of a type, or undefined if none comes in time. Rejects if the port ends. */
  next<Type extends Message["type"]>(
    type: Type,
    milliseconds: number,
  ): Promise<(Message & { readonly type: Type }) | undefined>;
}

/** @internal The port's end does not end the session: it may be one of several that a search has open. */
export async function openMessages<Message extends { readonly type: string }>(
  session: Session,
  address: string,
  { baud, decode }: { baud: number; decode(bytes: Uint8Array): Iterable<Message> },
): Promise<Messages<Message>> {
  const listeners = new Set<(message: Message) => void>();
  const closed = new AbortController();
  const ended = AbortSignal.any([closed.signal, session.signal]);
  const port = await session.open(address, {
    baud,
    onData(bytes) {
      for (const message of decode(bytes)) for (const listener of listeners) listener(message);
    },
    onClose: (reason) => closed.abort(reason),
  });
  function listen(listener: (message: Message) => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }
  return {
    address,
    port,
    ended,
    listen,
    async next(type, milliseconds) {
      const { promise, resolve } = Promise.withResolvers<Message | undefined>();
      const giveUp = (): void => resolve(undefined);
      const timer = setTimeout(giveUp, ended.aborted ? 0 : milliseconds);
      const stop = listen((message) => message.type === type && resolve(message));
      ended.addEventListener("abort", giveUp);
      const message = await promise;
      clearTimeout(timer);
      stop();
      ended.removeEventListener("abort", giveUp);
      if (ended.aborted) throw new Error(String(ended.reason));
      return message as (Message & { readonly type: typeof type }) | undefined;
    },
  };
}
