import { type CockpitView, type DeviceView, type Meaning, type Part } from "cockpit";
/** A key of a binding, with what the core says of it or else the title of a screen's page. */
type Entry = readonly [key: string, meaning: Meaning | string];
type Sim = CockpitView["sim"];
/** What a profile's binding, or the rig, has given to a device. */
export declare const entriesOf: (sim: Sim, { bound }: DeviceView) => Entry[];
/** The simulator's values and commands that a device uses. */
export declare const namesOf: (sim: Sim, device: DeviceView) => string[];
/** A part's pins, each in the one spelling that its board has for it. */
export declare function pinNames({ boards, devices }: CockpitView, id: string, { pins }: Part): string[];
export {};
