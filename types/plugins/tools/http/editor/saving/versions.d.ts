export interface Version {
    readonly id: string;
    readonly at: number;
    readonly label: string;
}
export declare function versionsOf(rig: string): Version[];
/** Only an id from the list ever becomes a path. */
export declare function readVersion(rig: string, id: string): Buffer;
/** Does nothing if the newest version is the same. */
export declare function keepVersion(rig: string, bytes: Uint8Array, label: string): void;
