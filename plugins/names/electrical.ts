export const electrical = {};
