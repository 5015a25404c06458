/** For boards whose pins are the named numbers in what they send, as a joystick's are. @module */
export { type Channel, Channels, channelName, repeater } from "./channels.js";
export { type ChannelPin, channelsFor, hearChannels, listenToFree } from "./free_channels.js";
