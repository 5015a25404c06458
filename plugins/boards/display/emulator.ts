// The virtual display. The real image on an emulated Mega takes a whole core, so this reads the wire protocol itself.
import type { Port, PortEnds } from "cockpit";
import type { Glass, Touch } from "cockpit/lib/parts";
import { REVISION, type State, TYPE, unpacker, VERSION, writeState } from "./codec.ts";
import { Expander } from "./expander.ts";
import type { Model } from "./models.ts";

const WINDOW = 15 * 256;

export function openEmulator(model: Model, glass: Glass, ends: PortEnds): Port {
  const { width, height } = glass;
  let expander = new Expander(width, height);
  const flags = { greeted: false, missed: false, refused: false, touched: false };
  let state: State = {
    version: VERSION,
    revision: REVISION,
    board: model.code,
    window: WINDOW,
    ...flags,
    expected: 0,
    tag: 0,
    presses: 0,
    x: 0,
    y: 0,
  };
  let open = true;

  function change(changes: Partial<State>): void {
    state = { ...state, ...changes };
    const reply = writeState(state);
    setImmediate(() => open && ends.onData(reply));
  }

  const write = unpacker((packet) => {
    const [type = 0, number = 0] = packet;
    if (type === TYPE.greet) change({ greeted: true, expected: 0, tag: number });
    if (type === TYPE.ask) change({ tag: number });
    if (type < TYPE.setUp || number !== state.expected) return;
    if (type === TYPE.setUp) expander = new Expander(width, height);
    if (type === TYPE.pixels) expander.expand(packet.subarray(2));
    change({ expected: (number + 1) & 0xff });
  });
  glass.twin.value = {
    pixels: () => ({ width, height, data: expander.pixels }),
    touch: (at: Touch | undefined) =>
      change({ touched: at !== undefined, ...(at && { ...at, presses: (state.presses + 1) & 0xff }) }),
  };
  return {
    write,
    async close() {
      open = false;
      glass.twin.value = undefined;
    },
  };
}
