import type { Session } from "cockpit";
import type { Glass } from "cockpit/lib/parts";
import { startUp } from "./chips.ts";
import { pack, REVISION, readState, type State, TYPE, unpacker, VERSION } from "./codec.ts";
import { Frames } from "./frames.ts";
import { MODELS, type Model } from "./models.ts";
import { Painter } from "./painter.ts";
import { Refresh } from "./refresh.ts";
import { DisplayTransport } from "./transport.ts";

/** The firmware gives up on the host after six of these. */
const BEAT_MS = 250;
/** A Mega's bootloader stays in charge for as long as bytes keep coming, so none are sent at first. */
const BOOTLOADER_BEATS = 8;
const MOST_SILENT_BEATS = 16;

export interface Target {
  readonly address: string;
  readonly baud: number;
  readonly model: Model;
  readonly glass: Glass;
  readonly pins: readonly number[];
}

function checkFirmware({ version, board, refused }: State, { address, model }: Target): void {
  if (version !== VERSION)
    throw new Error(
      `${address} has display firmware ${version}, and this Cockpit speaks ${VERSION}. Upload its firmware/display to the board`,
    );
  const [kind, actual] = Object.entries(MODELS).find(([, { code }]) => code === board) ?? [];
  if (actual !== model)
    throw new Error(`${address} is ${actual?.title}, and not ${model.title}. Give it kind = "${kind}" in the rig`);
  if (refused) throw new Error(`the board on ${address} refused its set-up. Check the screen's pins in the rig`);
}

/** Runs one connection to a display board. */
export async function drive(session: Session, target: Target): Promise<void> {
  const { address, baud, model, glass, pins } = target;
  const painter = new Painter({ width: glass.width, height: glass.height, baud }, session.lose);
  let last: State | undefined;
  let heard = false;
  let silentBeats = 0;
  let write = (_bytes: Uint8Array): void => {};

  const transport = new DisplayTransport({
    write: (bytes) => write(bytes),
    onGreeted(state) {
      last = state;
      transport.send(startUp(glass, pins));
      frames.restart();
      glass.sent.value = () => painter.pixels();
      session.ready(`${address}, CockpitDisplay ${VERSION}`);
      if (state.revision < REVISION && glass.wiring.touchCs !== "none")
        session.log.warn(
          `${address} has older display firmware. It works, but may take noise for a touch. To update it, ${model.update(address)}`,
        );
    },
    onLost() {
      stop();
      session.waiting("the board restarted or lost touch. If it keeps doing so, check its power supply and its cable");
    },
  });
  const frames = new Frames(glass, painter, transport, session.log);
  const refresh = new Refresh(glass, baud, transport, (mostRows) => void frames.sendStrip(mostRows));

  function stop(): void {
    frames.stop();
    last = undefined;
    glass.sent.value = undefined;
    glass.onTouch(undefined);
  }

  function noteTouch(state: State, before: State): void {
    const landed = state.presses !== before.presses;
    last = state;
    if (landed) glass.onTouch({ x: state.x, y: state.y });
    if (!state.touched && (landed || before.touched)) glass.onTouch(undefined);
  }

  const onData = unpacker((packet) => {
    const state = readState(packet);
    [heard, silentBeats] = [true, 0];
    // A refusal from before our greeting was meant for an earlier connection.
    checkFirmware({ ...state, refused: state.refused && last !== undefined }, target);
    transport.receive(state);
    if (last) noteTouch(state, last);
    frames.next();
  });
  session.signal.addEventListener("abort", () => {
    stop();
    painter.close();
    write(pack([TYPE.leave, 0]));
  });
  const port = await session.open(address, { baud, onData });
  write = (bytes) => port.write(bytes);

  const quietBeats = port.resetsBoard ? BOOTLOADER_BEATS : 0;
  const beat = (): void => {
    if (++silentBeats > MOST_SILENT_BEATS + (heard ? 0 : quietBeats)) {
      const cure = 'Check that it has firmware/display on it. A Mega needs kind = "display-mega"';
      session.lose(
        heard
          ? `${address} stopped answering. Check its cable and its power`
          : `${address} is open, but nothing answers at ${baud} baud. ${cure}`,
      );
    } else if (heard || silentBeats > quietBeats) transport.beat();
  };
  session.every(BEAT_MS, beat);
  session.every(refresh.tickMs, () => last && refresh.tick());
  beat();
}
