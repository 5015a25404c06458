import type { Multiplexer } from "cockpit/lib/parts";
import type { Spec } from "../messages.ts";
import type { EmulatedBoard, Terminals } from "./terminal.ts";

/** A CD74HC4067 with its enable tied low. */
export function multiplexer({ pins }: Spec<Multiplexer>, board: EmulatedBoard): Terminals {
  const signal = board.terminal(pins[0]?.pin);
  const closed = new Array<boolean>(16).fill(false);
  const volts = new Array<number>(16).fill(0);
  let channel = 0;
  const connect = (): void => {
    signal.ground?.(closed[channel] ?? false);
    signal.volts?.(volts[channel] ?? 0);
  };
  for (const [bit, { pin }] of pins.slice(1).entries()) {
    board.chip.watch(board.number(pin), (high) => {
      channel = high ? channel | (1 << bit) : channel & ~(1 << bit);
      connect();
    });
  }
  return (number) => ({
    ground(value) {
      closed[number] = value;
      connect();
    },
    volts(value) {
      volts[number] = value;
      connect();
    },
  });
}
