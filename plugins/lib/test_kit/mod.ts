/**
 * For a profile's or a plugin's own tests. It runs the real program, with the real firmware on emulated boards.
 * @module
 */
import type { Scalar } from "cockpit";

/** Give a profile, a rig, or both. */
export interface TestOptions {
  /** A name or a folder. With no rig, it runs on the demo with virtual boards. */
  readonly profile?: string;
  /** A rig's text. */
  readonly rig?: string;
  /** The folders of plugins that it needs. */
  readonly plugins?: readonly string[];
  /** A recording to play in the simulator's place. It stays at its last values. */
  readonly recording?: string;
}

/** A running cockpit. It stops at the end of an `await using` block. */
export interface TestCockpit extends AsyncDisposable {
  /** Moves a control, as `POST /api/devices/ID` does. */
  operate(id: string, value: unknown): Promise<void>;
  /** Waits until a device's emulated pins show a value, or one that passes a test. Throws after 20 s. */
  shows(id: string, wanted: Scalar | ((value: Scalar | null) => boolean)): Promise<void>;
}

/** Starts a cockpit, and waits until its simulator and its boards are connected. */
export async function startCockpit(options: TestOptions): Promise<TestCockpit> {
  return (await import("./test_cockpit.ts")).start(options);
}
