import { type ParsedRig } from "./read.js";
import { type Replacement } from "./save.js";
import { RigDocument } from "./tables/document.js";
/** One state of a rig file, saved or not. */
export declare class RigFile {
    #private;
    readonly path: string;
    /** Null if there is no file. */
    readonly bytes: Uint8Array | null;
    constructor(path: string, bytes: Uint8Array | null);
    static read(path: string): RigFile;
    hasBytes(bytes: Uint8Array | null): boolean;
    isSameAs(rig: ParsedRig | undefined): boolean;
    /** Undefined if there is no file. Throws a `UsageError` for typos. A `known` rig with the same text is given as it is. */
    parse(known?: ParsedRig): ParsedRig | undefined;
    /** The state after some edits, in the same encoding. It must have no typos. */
    edited(edit: (document: RigDocument) => void): RigFile;
    /** Gets ready to put another state on the disk, in place of this one. */
    prepare(next: RigFile): Promise<Replacement>;
}
