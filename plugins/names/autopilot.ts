export const autopilot = {};
