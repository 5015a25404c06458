export declare function readUserValue(key: string, name: string): string | undefined;
export declare function writeUserValue(key: string, name: string, text: string): void;
/** False if there was none. */
export declare const deleteUserValue: (key: string, name: string) => boolean;
