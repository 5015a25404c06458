import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { DeviceInfo, Face } from "../../messages.ts";
import { change, faultsOn, send, store } from "../store.ts";
import { Dial } from "./dial.tsx";
import { Digits, Lcd, Text } from "./displays.tsx";
import { Encoder, Pot, Tilt } from "./knobs.tsx";
import { Glow, Lamp } from "./lamps.tsx";
import { Handle, Quadrant } from "./levers.tsx";
import { Screen } from "./screen.tsx";
import type { Props } from "./shared.ts";
import { Button, Buttons, Selector, Toggle } from "./switches.tsx";

const FACES: { readonly [Type in Face["type"]]: (props: Props<Type>) => VNode } = {
  ...{ dial: Dial, lamp: Lamp, glow: Glow, digits: Digits, lcd: Lcd, screen: Screen, text: Text },
  ...{ toggle: Toggle, button: Button, buttons: Buttons, rotary: Selector, lever: Selector },
  ...{ handle: Handle, quadrant: Quadrant },
  ...{ encoder: Encoder, pot: Pot, tilt: Tilt, none: ({ state }) => <output class="readout">{state.text}</output> },
};

export const faceType = ({ id }: DeviceInfo): Face["type"] => store.states.get(id)?.face.type ?? "text";

export function inspect(id: string): void {
  change({ inspected: id });
  send({ type: "bindings" });
  send({ type: "inspect", id });
}

/** A device as it looks, drawn again only when it changes. */
export function Drawing({ info }: { info: DeviceInfo }): VNode | null {
  const state = store.states.get(info.id);
  return useMemo(() => {
    if (state === undefined) return null;
    const Drawn = (FACES[state.face.type] ?? Text) as (props: Props<Face["type"]>) => VNode;
    return <Drawn info={info} state={state} face={state.face} />;
  }, [info, state, store.pictures.get(info.id)]);
}

/** A device on the panel. Its legend opens its details; a lamp is its own legend. */
export function Tile({ info }: { info: DeviceInfo }): VNode {
  return useMemo(() => drawTile(info), [info, store.states.get(info.id), store.pictures.get(info.id), store.faults]);
}

function drawTile(info: DeviceInfo): VNode {
  const { differs, testing, value } = store.states.get(info.id) ?? {};
  const type = faceType(info);
  const [fault] = faultsOn(info.id);
  const note = fault?.message ?? (differs && "the simulator has it otherwise");
  const marks = [
    fault && "faulty",
    differs && "differs",
    testing && "testing",
    value === undefined && "unknown",
  ].filter(Boolean);
  return (
    <div class={["tile", `is-${type}`, ...marks].join(" ")} data-device={info.id}>
      {type !== "lamp" && <Drawing info={info} />}
      <button
        type="button"
        class="legend"
        title={note ? `${info.id}: ${note}` : info.id}
        onClick={() => inspect(info.id)}
      >
        {type === "lamp" ? <Drawing info={info} /> : info.label}
      </button>
    </div>
  );
}
