export const ice = {};
