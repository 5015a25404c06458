export const SETUP_CALLS = {};
