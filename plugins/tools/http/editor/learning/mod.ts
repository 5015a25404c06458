export const LEARNING_CALLS = {};
