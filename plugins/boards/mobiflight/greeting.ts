import { type Port, printable, type Session } from "cockpit";
import { type Messages, openMessages } from "cockpit/lib/messages";
import { BAUD, CLEAR, createDecoder, type Info, MARK, type Message } from "./codec.ts";

/** A Mega's bootloader stays in charge for as long as bytes keep coming, so none are sent at first. */
const BOOTLOADER_MS = 2000;
const ANSWER_MS = 500;
/** After a start, the firmware's average of each pot climbs from 0 for 80 ms, which would pass for a move. */
const WARM_UP_MS = 200;
/** A board is silent while it starts its displays, which takes about a second for each LCD. */
export const TRIES = { search: 6, givenPort: 12 };

type Reply<Type extends Message["type"]> = Message & { readonly type: Type };

/** A port that carries MobiFlight's messages. */
export interface Stream extends Messages<Message> {
  write(text: string): void;
  /** Sends a question, and waits as `next` does. */
  ask<Type extends Message["type"]>(question: string, type: Type, ms: number): Promise<Reply<Type> | undefined>;
}

async function openStream(session: Session, address: string): Promise<Stream> {
  const messages = await openMessages(session, address, { baud: BAUD, decode: createDecoder() });
  const write = (text: string): void => messages.port.write(Buffer.from(text, "latin1"));
  return {
    ...messages,
    write,
    ask(question, type, ms) {
      const answer = messages.next(type, ms);
      write(question);
      return answer;
    },
  };
}

/** A board that has said what it is. */
export interface Greeted {
  readonly stream: Stream;
  readonly info: Info;
}

/** Opens a port and asks what is on it. If that is not MobiFlight's firmware, it closes the port and gives undefined. */
export async function greet(
  session: Session,
  address: string,
  tries: number,
  givesUp = (): boolean => false,
): Promise<Greeted | undefined> {
  const stream = await openStream(session, address);
  let hasJustStarted = false;
  const stop = stream.listen(({ type }) => {
    hasJustStarted ||= type === "started";
  });
  if (stream.port.resetsBoard) await stream.next("started", BOOTLOADER_MS);
  for (let attempt = 0; attempt < tries && !givesUp(); attempt++) {
    const reply = await stream.ask(CLEAR + MARK, "info", ANSWER_MS);
    if (reply === undefined) continue;
    stop();
    if (hasJustStarted) await Bun.sleep(WARM_UP_MS);
    if (stream.ended.aborted) throw new Error(String(stream.ended.reason));
    return { stream, info: reply.info };
  }
  await stream.port.close();
  return undefined;
}

/** Asks what is on a port, and closes it again. Undefined if that is not MobiFlight's firmware. */
export async function identifyMobiFlight(session: Session, address: string): Promise<Info | undefined> {
  const greeted = await greet(session, address, TRIES.search);
  await greeted?.stream.port.close();
  return greeted?.info;
}

/**
 * For a port that was sent another firmware's greeting, and did not answer. A MobiFlight board keeps those bytes, and
 * would take them with its next message for an order to switch its first display off.
 */
export function clearMobiFlight(port: Port): void {
  port.setBaud?.(BAUD);
  port.write(Buffer.from(CLEAR, "latin1"));
}

/** A board's firmware, name and serial, for people. */
export function describeMobiFlight({ type, version, name, serial }: Info): string {
  const firmware = type.startsWith("MobiFlight") ? type : `MobiFlight's firmware for ${type}`;
  return printable(`${firmware} ${version}, named "${name}", with the serial ${serial}`);
}
