export const FORM_CALLS = {};
