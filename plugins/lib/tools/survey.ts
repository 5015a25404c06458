import { messageOf, type Session } from "cockpit";
import { type Identity, identify } from "cockpit/boards/firmata";
import { describeMobiFlight, identifyMobiFlight, type MobiFlightInfo } from "cockpit/boards/mobiflight";

/** What is on one serial port: a board that answered, a port that could not be opened, or neither. */
export interface Survey {
  readonly address: string;
  readonly board?: Identity | undefined;
  /** In place of `board`, for one with MobiFlight's firmware. */
  readonly mobiflight?: MobiFlightInfo | undefined;
  readonly failure?: string;
}

/** Asks one port for each firmware in turn. Rejects if it cannot be opened. */
export async function surveyPort(session: Session, address: string): Promise<Survey> {
  const board = await identify(session, address);
  return board ? { address, board } : { address, mobiflight: await identifyMobiFlight(session, address) };
}

/** Asks every serial port that the rig does not rule out. This restarts most Arduinos. */
export async function surveyPorts(session: Session): Promise<Survey[]> {
  const ports = await session.findPorts().catch(() => []);
  return Promise.all(
    ports.map(({ address }) =>
      surveyPort(session, address).catch((error: unknown) => ({ address, failure: messageOf(error) })),
    ),
  );
}

/** A port and what is on it, in one line. */
export function describePort({ address, board, mobiflight, failure }: Survey): string {
  if (failure !== undefined) return failure;
  if (mobiflight) return `${address} has ${describeMobiFlight(mobiflight)}`;
  if (board === undefined) return `${address} has no firmware that answers`;
  const named = board.name ? `, named "${board.name}"` : board.name === "" ? ", with no name" : "";
  return `${address} has ${board.firmware}${named}`;
}
