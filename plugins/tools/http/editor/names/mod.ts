export const NAME_CALLS = {};
