import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { DeviceInfo } from "../../messages.ts";
import { EditBar } from "../editor/buttons.tsx";
import { faceType, Tile } from "../faces/tile.tsx";
import { store } from "../store.ts";
import { type Row, rowsOf } from "./rows.ts";
import { useInView } from "./use_in_view.ts";

/** No shipped profile has so many devices. On a larger panel, only the rows that can be seen follow theirs. */
const LARGE = 300;
const MOST_IN_A_LARGE_ROW = 24;

const isLarge = (): boolean => store.devices.length > LARGE;

function TileRow({ row }: { row: Row }): VNode {
  const { kind, devices } = row;
  const element = useRef<HTMLDivElement>(null);
  const isSeen = useInView(element, isLarge());
  // Lamps in threes, such as the gear's, stay in threes.
  const { length } = devices;
  const threes = kind === "dials" ? length === 3 || length > 4 : length % 3 === 0 && length % 4 !== 0;
  return useMemo(
    () => (
      <div ref={element} class={threes ? `row ${kind} threes` : `row ${kind}`}>
        {devices.map((info) => (
          <Tile key={info.id} info={info} />
        ))}
      </div>
    ),
    [row, isSeen && {}],
  );
}

function Area({ name, rows }: { name: string; rows: readonly Row[] }): VNode {
  return (
    <section class="card" aria-label={name}>
      <h2>{name}</h2>
      {rows.map((row) => (
        <TileRow key={row.devices[0]?.id} row={row} />
      ))}
    </section>
  );
}

function inPieces({ kind, devices }: Row): Row[] {
  const pieces = Map.groupBy(devices, (_, index) => Math.floor(index / MOST_IN_A_LARGE_ROW));
  return [...pieces.values()].map((some) => ({ kind, devices: some }));
}

function whyEmpty(): string {
  if (store.title === "auto") return "Waiting for an aircraft to be loaded.";
  if (store.readOnly) return "There are no devices yet. Add one to the rig, and it appears here as you save.";
  if (store.links.length <= 1)
    return "There is no board yet. Press “Add a board” to choose your Arduino, or a virtual one.";
  return "The panel is empty. Wire a switch between a pin and GND, and press “Add device”.";
}

function layOut(): { name: string; rows: Row[] }[] {
  const shown = store.devices.filter((device) => faceType(device) !== "none");
  // Instruments go where the eye falls first.
  const shows = (devices: DeviceInfo[]): number =>
    Number(devices.some((device) => ["dial", "screen"].includes(faceType(device))));
  const areas = [...Map.groupBy(shown, ({ area }) => area)].sort(([, a], [, b]) => shows(b) - shows(a));
  return areas.map(([name, devices]) => ({
    name,
    rows: isLarge() ? rowsOf(devices).flatMap(inPieces) : rowsOf(devices),
  }));
}

export function Panel(): VNode {
  const areas = useMemo(layOut, [store.devices]);
  return (
    <>
      <EditBar />
      {areas.length === 0 && <p class="empty">{store.online && whyEmpty()}</p>}
      <div class={isLarge() ? "areas large" : "areas"} style={{ "--areas": areas.length }}>
        {areas.map((area) => (
          <Area key={area.name} {...area} />
        ))}
      </div>
    </>
  );
}
