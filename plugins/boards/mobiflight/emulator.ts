// The virtual board. It has just the devices that the rig asks for, and speaks the real protocol.
import { batch, effect, type Port, type PortEnds } from "cockpit";
import { FULL_SCALE } from "cockpit/lib/parts";
import type { Info } from "./codec.ts";
import { featuresOf } from "./config.ts";
import { parseDigit, placeOf } from "./digit_places.ts";
import { type DeviceState, FirmwareModel } from "./firmware_model.ts";
import { SERVO_PULSES } from "./outputs.ts";
import { type Placed, place, storable } from "./placing.ts";
import { isModule, messageType, type Request } from "./requests.ts";

const VERSION = "3.1.1";
const MOST_CHANNELS = 256;

/** An entry of the configuration: what comes before its size, its size in chips if it has one, and its name. */
type Entry = readonly [start: string, chips: number | undefined, name: string];

function entryFor({ part, name, owner, suffix, reverse }: Request): Entry {
  const [channel = MOST_CHANNELS, digit] = [messageType(suffix), parseDigit(suffix)];
  const chipsUpTo = (last: number): number => (last >> 3) + 1;
  const module = (chips: number, name: string): Entry => ["16.0.0.0.0.8", chips, name];
  if (isModule(part)) return module(part.type === "max7219" ? part.chips : 1, name);
  switch (part.type) {
    case "contact":
      return channel < MOST_CHANNELS ? ["12.0.0.0", chipsUpTo(channel), owner] : ["1.0", undefined, name];
    case "level":
      if (digit?.segment !== undefined && digit.number < 64) return module(chipsUpTo(digit.number), owner);
      return channel < MOST_CHANNELS ? ["10.0.0.0", chipsUpTo(channel), owner] : ["3.0", undefined, name];
    case "segments":
      return module(chipsUpTo((digit ? placeOf(digit, 8, reverse) : 0) + part.width - 1), owner);
    case "lcd":
      return [`7.39.${part.columns}.${part.rows}`, undefined, name];
    case "custom-text":
      return ["17.VIRTUAL.0.", undefined, owner];
    default: {
      const starts = {
        quadrature: "8.0.0.0",
        analog: "18.0.1",
        pwm: "3.0",
        servo: "6.0",
        stepper: "15.0.0.0.0.0.0.0.0.0",
      };
      return [starts[part.type], undefined, name];
    }
  }
}

function configFor(requests: readonly Request[]): string {
  const groups = Map.groupBy(requests.map(entryFor), ([start, , name]) => `${start} ${storable(name)}`);
  return [...groups.values()]
    .map((entries) => {
      const [start, chips, name = ""] = entries[0] ?? [];
      const size = chips === undefined ? [] : [Math.max(...entries.map(([, each = 1]) => each))];
      return `${[start, ...size, storable(name)].join(".")}:`;
    })
    .join("");
}

/** Sets an output's twin to what the board shows, or to unknown with no board. */
function show({ part, numbers, segment }: Placed, state: DeviceState | undefined): void {
  const [number = 0] = numbers;
  const [shortest, longest] = SERVO_PULSES;
  if (part.type === "level") {
    const cell = state?.kind === "output" ? state.value : (state?.cells[number] ?? 0);
    part.twin.value = state && (segment === undefined ? cell > 0 !== part.activeLow : (cell & (1 << segment)) > 0);
  } else if (part.type === "pwm") part.twin.value = state && (part.activeLow ? 255 - state.value : state.value) / 255;
  else if (part.type === "servo") part.twin.value = state && shortest + (state.value * (longest - shortest)) / 180;
  else if (part.type === "stepper")
    part.twin.value = state && ((part.reverse ? -360 : 360) * state.value) / part.stepsPerTurn + 0;
  else if (part.type === "lcd") part.twin.value = state?.text;
  else if (part.type === "custom-text") part.twin.value = state?.texts.get(number);
  else if (part.type === "segments") {
    const patterns = state && numbers.map((each) => state.cells[each] ?? 0);
    if (!Bun.deepEquals(patterns, part.twin.peek())) part.twin.value = patterns;
  } else if (isModule(part) && part.twin) {
    const level = state?.levels[0];
    part.twin.value = level === undefined ? undefined : (level - 1) >> Number(part.type === "tm1637");
  }
}

/** Has the board follow an input's twin. Gives the function that stops that. */
function follow(model: FirmwareModel, { part, numbers: [channel = 0] }: Placed, state: DeviceState): () => void {
  let turned = part.type === "quadrature" ? part.twin.peek() : 0;
  return effect(() => {
    if (part.type === "contact") model.setContact(state, channel, part.twin.value);
    if (part.type === "analog") model.setAnalog(state, Math.min(Math.max(Math.round(part.twin.value), 0), FULL_SCALE));
    if (part.type !== "quadrature") return;
    const detents = part.twin.value - turned;
    turned = part.twin.value;
    for (let left = Math.abs(detents); left > 0; left--) model.turn(state, Math.sign(detents), performance.now());
  });
}

export function openEmulator(board: Pick<Info, "name" | "serial">, requests: readonly Request[], ends: PortEnds): Port {
  const info = {
    type: "MobiFlight Mega",
    name: storable(board.name),
    serial: storable(board.serial),
    version: VERSION,
    core: VERSION,
  };
  let [open, unsent] = [true, ""];
  function send(text: string): void {
    if (unsent === "")
      setImmediate(() => {
        const bytes = Buffer.from(unsent, "latin1");
        unsent = "";
        if (open) ends.onData(bytes);
      });
    unsent += text;
  }
  const model = new FirmwareModel(info, configFor(requests), send);
  const { placed } = place(requests, model.devices, featuresOf(info, true));
  const stops = placed.map((entry) => follow(model, entry, entry.on as DeviceState));
  const showAll = (): void =>
    batch(() => {
      for (const entry of placed) show(entry, open ? (entry.on as DeviceState) : undefined);
    });
  return {
    write(bytes) {
      for (const character of Buffer.from(bytes).toString("latin1")) {
        const message = model.take(character);
        if (message !== undefined) model.run(message);
      }
      showAll();
    },
    async close() {
      open = false;
      for (const stop of stops) stop();
      showAll();
    },
  };
}
