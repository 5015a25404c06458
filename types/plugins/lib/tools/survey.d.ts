import { type Session } from "cockpit";
import { type Identity } from "cockpit/boards/firmata";
import { type MobiFlightInfo } from "cockpit/boards/mobiflight";
/** What is on one serial port: a board that answered, a port that could not be opened, or neither. */
export interface Survey {
    readonly address: string;
    readonly board?: Identity | undefined;
    /** In place of `board`, for one with MobiFlight's firmware. */
    readonly mobiflight?: MobiFlightInfo | undefined;
    readonly failure?: string;
}
/** Asks one port for each firmware in turn. Rejects if it cannot be opened. */
export declare function surveyPort(session: Session, address: string): Promise<Survey>;
/** Asks every serial port that the rig does not rule out. This restarts most Arduinos. */
export declare function surveyPorts(session: Session): Promise<Survey[]>;
/** A port and what is on it, in one line. */
export declare function describePort({ address, board, mobiflight, failure }: Survey): string;
