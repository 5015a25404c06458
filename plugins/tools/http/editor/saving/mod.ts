export const SAVING_CALLS = {};
