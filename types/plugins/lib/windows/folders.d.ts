/** Where the user's Saved Games is. Many move it to another drive. */
export declare function savedGamesFolder(): string | undefined;
