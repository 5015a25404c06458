export interface Page {
    readonly html: string;
    readonly build: string;
    readonly headers: Readonly<Record<string, string>>;
}
/** The whole page as one file, so that the token in its link is all that it needs. */
export declare function buildPage(): Promise<Page>;
