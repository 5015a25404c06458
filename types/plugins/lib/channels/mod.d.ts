/** For boards whose pins are the named numbers in what they send, as a joystick's are. @module */
export { type Channel, Channels, channelName } from "./channels.js";
