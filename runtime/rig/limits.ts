// What a rig's logic may come to. The importer keeps within the same limits.

/** In characters. */
export const LONGEST_EXPRESSION = 4000;
/** Of brackets and functions inside one another. */
export const DEEPEST_EXPRESSION = 50;
/** Of named values that are worked out from one another. */
export const LONGEST_CHAIN = 100;
/** For one device. */
export const MOST_WHENS = 32;
