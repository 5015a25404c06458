import { readFileSync } from "node:fs";
import { join } from "node:path";
import { signal } from "cockpit";
import { flightPage, radioPage, screen } from "cockpit/devices/screen";
import { startUp } from "../../plugins/boards/display/chips.ts";
import { readState, unpacker } from "../../plugins/boards/display/codec.ts";
import { Compressor } from "../../plugins/boards/display/compressor.ts";
import { MODELS, ROLES } from "../../plugins/boards/display/models.ts";
import { Raster } from "../../plugins/boards/display/raster.ts";
import { Refresh } from "../../plugins/boards/display/refresh.ts";
import { DisplayTransport } from "../../plugins/boards/display/transport.ts";
import { MS, TestChip } from "./chip.ts";
import { ROOT } from "./data.ts";
import { makeDevice } from "./device.ts";
import { LiveBoard } from "./live_board.ts";
import { Tft } from "./tft.ts";
import { touchPanel } from "./touch_panel.ts";

const PINS = MODELS["display-mega"].usual;
const displayImage = () => readFileSync(join(ROOT, "firmware/images/display-mega.hex"), "utf8");
export const releasedDisplayImage = () => readFileSync(join(ROOT, "test/fixtures/released/display-mega.hex"), "utf8");

/** A screen with a radio page and a flight page, whose values the test sets. */
export function sampleScreen(options = {}) {
  const device = makeDevice(screen, options);
  const values = signal({
    active: 118.3,
    standby: 121.5,
    pitch: 5,
    bank: -20,
    heading: 270,
    knots: 110,
    feet: 2500,
    climb: 500,
  });
  const sources = Object.fromEntries(Object.keys(values.value).map((name) => [name, () => values.value[name]]));
  const sent = [];
  const atc = Array.from({ length: 10 }, (_, index) => () => sent.push(`atc ${index}`));
  const radio = radioPage({
    title: "COM 1",
    ...sources,
    swap: () => sent.push("swap"),
    atc,
    fine: () => true,
    narrow: () => false,
  });
  device.handle.shows([radio, flightPage(sources)]);
  const raster = new Raster(device.part.width, device.part.height);
  return {
    ...device,
    sent,
    set(changes) {
      values.value = { ...values.value, ...changes };
    },
    frame: () => raster.draw(device.part.draw()).frame.slice(),
  };
}

/** The host's transport and compressor, the real Mega image, and a TFT on its SPI bus, all on the emulated clock. */
export function riggedDisplay(part, { hex = displayImage(), refreshes = false, hasTouch = true } = {}) {
  const chip = new TestChip("mega", { hex });
  const rig = {
    chip,
    tft: new Tft(chip, part.chip, PINS),
    touch: hasTouch && touchPanel(chip, PINS.touchCs, (reading) => rig.touchNoise(reading)),
    touchNoise: (reading) => reading,
    greetings: 0,
    bytes: 0,
    /** The messages that the transport has been given since the last greeting. */
    queued: 0,
    drained: () => transport.drained,
    noise: (bytes) => bytes,
  };
  let compressor;
  let frame;
  const transport = new DisplayTransport({
    write(bytes) {
      rig.bytes += bytes.length;
      chip.line.receive(rig.noise(Uint8Array.from(bytes)));
    },
    onGreeted() {
      [rig.greetings, rig.queued] = [rig.greetings + 1, 0];
      compressor = new Compressor(part.width, part.height);
      transport.send(
        startUp(
          part,
          ROLES.map((role) => PINS[role]),
        ),
      );
      if (frame) transport.send(compressor.compress(frame));
    },
    onLost() {},
  });
  const send = transport.send.bind(transport);
  transport.send = (messages) => {
    rig.queued += messages.length;
    send(messages);
  };
  const take = unpacker((packet) => {
    rig.state = readState(packet);
    transport.receive(rig.state);
  });
  chip.onByte = (byte) => take(rig.noise(Uint8Array.of(byte)));

  const refresh = new Refresh(part, 1_000_000, transport, (mostRows) => transport.send(compressor.strip(mostRows)));
  let [nextBeat, nextTick] = [0, 0];
  /** Lets time pass, with the host's beat going. */
  rig.wait = (milliseconds) => {
    for (let left = milliseconds; left > 0; left--) {
      if (chip.cycles >= nextBeat) {
        transport.beat();
        nextBeat = chip.cycles + 250 * MS;
      }
      if (refreshes && compressor && chip.cycles >= nextTick) {
        refresh.tick();
        nextTick = chip.cycles + refresh.tickMs * MS;
      }
      chip.wait(1);
    }
  };
  /** Runs until the board has taken all that there is, and has had time to paint the last of it. */
  rig.settle = () => {
    for (let waited = 0; !transport.settled && waited < 30_000; waited++) rig.wait(1);
    for (let idle = 0; idle < 3; idle = chip.drive(PINS.cs) ? idle + 1 : 0) rig.wait(1);
  };
  /** Gives a function that says whether the board has taken the last of this frame. */
  rig.show = (pixels, { settle = true } = {}) => {
    frame = pixels;
    if (compressor) transport.send(compressor.compress(frame));
    const { queued } = rig;
    if (settle) rig.settle();
    return () => ((rig.state.expected - queued) & 0xff) < 0x80;
  };
  return rig;
}

/** The same board in step with the real clock, for the real program to drive. */
export function liveDisplay(kind = "st7796s", hex = displayImage()) {
  const board = new LiveBoard("mega", { hex });
  return Object.assign(board, { tft: new Tft(board.chip, kind, PINS), touch: touchPanel(board.chip, PINS.touchCs) });
}

/** The swap button of a radio page with tabs, as the usual calibration reads it in rotation 1. */
export const SWAP_READING = { x: 2783, y: 2050 };

export const differing = (a, b) => a.reduce((count, pixel, at) => count + (pixel !== b[at]), 0);
