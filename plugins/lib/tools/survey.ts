import { messageOf, type Session } from "cockpit";
import { type Identity, identify } from "cockpit/boards/firmata";

/** What is on one serial port: a board that answered, a port that could not be opened, or neither. */
export interface Survey {
  readonly address: string;
  readonly board?: Identity | undefined;
  readonly failure?: string;
}

/** Asks every serial port that the rig does not rule out. This restarts most Arduinos. */
export async function surveyPorts(session: Session): Promise<Survey[]> {
  const ports = await session.findPorts().catch(() => []);
  return Promise.all(
    ports.map(({ address }) =>
      identify(session, address).then(
        (board) => ({ address, board }),
        (error: unknown) => ({ address, failure: messageOf(error) }),
      ),
    ),
  );
}

/** A port and what is on it, in one line. */
export function describePort({ address, board, failure }: Survey): string {
  if (failure !== undefined) return failure;
  if (board === undefined) return `${address} has no firmware that answers`;
  const named = board.name ? `, named "${board.name}"` : board.name === "" ? ", with no name" : "";
  return `${address} has ${board.firmware}${named}`;
}
