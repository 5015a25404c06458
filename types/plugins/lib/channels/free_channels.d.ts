import { type Part, type Session } from "cockpit";
import type { BoardPin, Learner, Learning } from "cockpit/lib/learning";
import { type Pin } from "cockpit/lib/parts";
import { type Channel } from "./channels.js";
/** One of a board's inputs. */
export interface ChannelPin {
    /** As a rig writes it. */
    readonly pin: Pin;
    readonly isAxis: boolean;
}
type Read = (name: string) => Channel | undefined;
/** Gives the function to call with each report. `report` tells apart those that carry different pins. */
export declare function hearChannels(learner: Learner, pins: readonly ChannelPin[], session: Pick<Session, "signal">): (read: Read, report?: number) => void;
/** Those of a board's inputs that suit a part. */
export declare function channelsFor({ type }: Part, pins: readonly ChannelPin[]): BoardPin[];
/** As `Learning.listen`, less the names that devices are on. */
export declare const listenToFree: (learner: Learner, used: {
    has(name: string): boolean;
}) => Learning["listen"];
export {};
