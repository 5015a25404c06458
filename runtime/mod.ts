/**
 * The API for profiles and plugins, imported as `cockpit`. Other plugins are imported as
 * `cockpit/GROUP/FOLDER`, for example `cockpit/devices/lamps`.
 * @module
 */
export { batch, type ReadonlySignal, type Signal, signal, untracked } from "@preact/signals-core";
export * as v from "valibot";
export { addressOptions, joinHostPort, splitHostPort } from "./api/address.ts";
export {
  type Attached,
  type Board,
  type BoardContext,
  type Claims,
  defineBoard,
  type Part,
  type PinUse,
} from "./api/board.ts";
export type * from "./api/deprecated.ts";
export { type Device, type DeviceContext, type DeviceTimer, defineDevice, type Slot } from "./api/device.ts";
export { didYouMean, messageOf, OptionError, UsageError } from "./api/errors.ts";
export type { LinkState, Session } from "./api/link.ts";
export type { Log } from "./api/log.ts";
export type { FormulaView, RigEntry } from "./api/logic_view.ts";
export { between, filePath, oneOf, wholeBetween } from "./api/options.ts";
export {
  type BoardParts,
  definePort,
  type FoundPort,
  type Port,
  type PortEnds,
  type PortRequest,
} from "./api/port.ts";
export { type Binding, definePanel, defineProfile, type Handles, type Panel } from "./api/profile.ts";
export { computed, effect, type Watcher, watch } from "./api/signals.ts";
export {
  type Action,
  type Command,
  type Control,
  type ControlSpec,
  defineSim,
  isAircraft,
  type NameEntry,
  type NameList,
  type Names,
  parseAssignment,
  parseScalar,
  type Scalar,
  type SimContext,
  type SimSession,
  type WatchAll,
} from "./api/sim.ts";
export type { Override, StandardEntry, StandardNames, Translation } from "./api/standard.ts";
export { columns, printable, shellWord } from "./api/text.ts";
export { type Assembly, type CommandSession, defineTool, type ToolContext, type ToolHost } from "./api/tool.ts";
export { derive, type Range, type Source, type Value } from "./api/value.ts";
export type { BoardView, CockpitView, DeviceView, Meaning, SimView } from "./api/view.ts";
export { candidatesOf } from "./auto/candidates.ts";

// For the built-in plugins alone.

/** @internal */
export { pasteLines } from "./api/paste.ts";
/** @internal */
export { canonicalPort, EXAMPLE_PORT } from "./api/port.ts";
/** @internal */
export { search as searchNames } from "./api/search.ts";
/** @internal */
export { REPEAT_MS } from "./api/sim.ts";
/** @internal */
export { STANDARD } from "./api/standard.ts";
