export const flight = {};
