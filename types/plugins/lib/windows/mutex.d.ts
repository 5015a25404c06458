/** Takes a name for as long as this program runs. False if another has it. */
export declare function takeMutex(name: string): boolean;
