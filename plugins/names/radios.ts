export const radios = {};
