/** For boards whose pins are the named numbers in what they send, as a joystick's are. @module */
export { type Channel, Channels, channelName } from "./channels.ts";

// For the built-in plugins alone.

/** @internal */
export { repeater } from "./channels.ts";
/** @internal */
export { type ChannelPin, channelsFor, hearChannels, listenToFree } from "./free_channels.ts";
