import { type NameList } from "cockpit";
/** Looks beside the rig, and then where MobiFlight keeps the file. As MobiFlight does, it skips a record that it cannot read. */
export declare function hubHopPresets(sim: "msfs2020" | "xplane", { folders, warn }: {
    folders: readonly string[];
    warn(message: string): void;
}): Promise<NameList[]>;
