/**
 * The API for profiles and plugins, imported as `cockpit`. Other plugins are imported as
 * `cockpit/GROUP/FOLDER`, for example `cockpit/devices/lamps`.
 * @module
 */
export { batch, type ReadonlySignal, type Signal, signal, untracked } from "@preact/signals-core";
export * as v from "valibot";
export { addressOptions, joinHostPort, splitHostPort } from "./api/address.js";
export { type Attached, type Board, type BoardContext, type Claims, defineBoard, type Part, type PinUse, } from "./api/board.js";
export type * from "./api/deprecated.js";
export { type Device, type DeviceContext, type DeviceTimer, defineDevice, type Slot } from "./api/device.js";
export { didYouMean, messageOf, OptionError, UsageError } from "./api/errors.js";
export type { LinkState, Session } from "./api/link.js";
export type { Log } from "./api/log.js";
export type { FormulaView, RigEntry } from "./api/logic_view.js";
export { between, filePath, oneOf, wholeBetween } from "./api/options.js";
export { type BoardParts, definePort, type FoundPort, type Port, type PortEnds, type PortRequest, } from "./api/port.js";
export { type Binding, definePanel, defineProfile, type Handles, type Panel } from "./api/profile.js";
export { computed, effect, type Watcher, watch } from "./api/signals.js";
export { type Action, type Command, type Control, type ControlSpec, defineSim, isAircraft, type NameEntry, type NameList, type Names, parseAssignment, parseScalar, type Scalar, type SimContext, type SimSession, type WatchAll, } from "./api/sim.js";
export type { Override, StandardEntry, StandardNames, Translation } from "./api/standard.js";
export { columns, printable, shellWord } from "./api/text.js";
export { type Assembly, type CommandSession, defineTool, type ToolContext, type ToolHost } from "./api/tool.js";
export { derive, type Range, type Source, type Value } from "./api/value.js";
export type { BoardView, CockpitView, DeviceView, Meaning, SimView } from "./api/view.js";
export { candidatesOf } from "./auto/candidates.js";
