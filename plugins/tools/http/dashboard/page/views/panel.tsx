import type { VNode } from "preact";
import type { DeviceInfo } from "../../messages.ts";
import { EditBar } from "../editor/buttons.tsx";
import { faceType, Tile } from "../faces/tile.tsx";
import { store } from "../store.ts";
import { rowsOf } from "./rows.ts";

function Area({ name, devices }: { name: string; devices: readonly DeviceInfo[] }): VNode {
  return (
    <section class="card" aria-label={name}>
      <h2>{name}</h2>
      {rowsOf(devices).map(({ kind, devices: tiles }) => {
        const { length } = tiles;
        // Lamps in threes, such as the gear's, stay in threes.
        const threes = kind === "dials" ? length === 3 || length > 4 : length % 3 === 0 && length % 4 !== 0;
        return (
          <div key={tiles[0]?.id} class={threes ? `row ${kind} threes` : `row ${kind}`}>
            {tiles.map((info) => (
              <Tile key={info.id} info={info} />
            ))}
          </div>
        );
      })}
    </section>
  );
}

function whyEmpty(): string {
  if (store.title === "auto") return "Waiting for an aircraft to be loaded.";
  if (store.readOnly) return "There are no devices yet. Add one to the rig, and it appears here as you save.";
  if (store.links.length <= 1)
    return "There is no board yet. Press “Add a board” to choose your Arduino, or a virtual one.";
  return "The panel is empty. Wire a switch between a pin and GND, and press “Add device”.";
}

export function Panel(): VNode {
  const shown = store.devices.filter((device) => faceType(device) !== "none");
  // Instruments go where the eye falls first.
  const shows = (devices: DeviceInfo[]): number =>
    Number(devices.some((device) => ["dial", "screen"].includes(faceType(device))));
  const areas = [...Map.groupBy(shown, ({ area }) => area)].sort(([, a], [, b]) => shows(b) - shows(a));
  return (
    <>
      <EditBar />
      {areas.length === 0 && <p class="empty">{store.online && whyEmpty()}</p>}
      <div class="areas" style={{ "--areas": areas.length }}>
        {areas.map(([name, devices]) => (
          <Area key={name} name={name} devices={devices} />
        ))}
      </div>
    </>
  );
}
