import { type ToolHost } from "cockpit";
import { type Saving } from "./guide.js";
import type { Notice } from "./messages.js";
import { type Browser } from "./viewer.js";
export interface HubOptions extends Saving, Pick<ToolHost, "onLog"> {
    readonly build: string;
    readonly readOnly?: boolean;
    /** The newest warnings. The list is replaced when there is another. */
    notices(): readonly Notice[];
}
/** Keeps browsers up to date, and does what they ask. With none connected, nothing of it runs. */
export declare class Hub {
    #private;
    constructor(options: HubOptions);
    open(browser: Browser): void;
    close(browser: Browser): void;
    receive(browser: Browser, text: string): void;
    stop(): void;
}
