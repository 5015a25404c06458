import { type Session } from "cockpit";
import { type Identity } from "cockpit/boards/firmata";
/** What is on one serial port: a board that answered, a port that could not be opened, or neither. */
export interface Survey {
    readonly address: string;
    readonly board?: Identity | undefined;
    readonly failure?: string;
}
/** Asks every serial port that the rig does not rule out. This restarts most Arduinos. */
export declare function surveyPorts(session: Session): Promise<Survey[]>;
/** A port and what is on it, in one line. */
export declare function describePort({ address, board, failure }: Survey): string;
