// Looks at what is plugged in.
import { type FoundPort, messageOf } from "cockpit";
import { boardIdFor, surveyPort } from "cockpit/lib/tools";
import type { Asking } from "../call.ts";
import { keepingOpen, kindByUsbId } from "./model.ts";
import { checkPort, listPorts, onPort, userOf } from "./ports.ts";
import type { FoundBoard } from "./shapes.ts";
import { findUsbControls } from "./usb_controls.ts";

type Place = Pick<FoundPort, "address" | "usbId" | "title">;

/** A board that the search does not cover is not found by its name, so `isGiven` keeps its port. */
function lookAt({ editor, signal }: Asking<never>, place: Place, isGiven: boolean): Promise<FoundBoard> {
  const { address, usbId, title = "" } = place;
  const port = isGiven ? { port: address } : {};
  return onPort(editor, { address, signal }, async (own): Promise<FoundBoard> => {
    const { session, askKind } = keepingOpen(own);
    const { board, mobiflight } = await surveyPort(session, address);
    const byId = kindByUsbId(usbId);
    if (mobiflight) {
      const { name, serial, type } = mobiflight;
      const keys = { kind: "mobiflight", name, serial, ...port };
      return { address, has: "mobiflight", detail: type, kind: byId, board: { id: boardIdFor(name), keys } };
    }
    if (board === undefined) return { address, has: "silent", detail: title, kind: byId };
    const told = await askKind();
    // A Pro Micro runs a Leonardo's image.
    const kind = told === "leonardo" ? (byId ?? told) : (told ?? byId);
    const found = { address, detail: board.firmware, kind };
    if (!board.name) return { ...found, has: board.name === "" ? "nameless" : "firmata" };
    return { ...found, has: "named", ...(kind && { board: { id: board.name, keys: { kind, ...port } } }) };
  }).catch((error: unknown) => ({ address, has: "failed", detail: messageOf(error) }));
}

/** Asks every port that the running cockpit does not have. This restarts most Arduinos. It reports the list as it grows. */
export async function findBoards(asking: Asking<FoundBoard[]>): Promise<FoundBoard[]> {
  const { editor, report } = asking;
  const ports = (await listPorts(editor)).filter(({ address }) => userOf(editor, address) === undefined);
  const found = ports.map(({ address, title = "" }): FoundBoard => ({ address, has: "asking", detail: title }));
  report(found);
  const asked = ports.map(async (port, index) => {
    found[index] = await lookAt(asking, port, false);
    report(found);
  });
  found.push(...(await findUsbControls(editor)));
  report(found);
  await Promise.all(asked);
  return found;
}

export async function findBoardAt(address: string, asking: Asking<never>): Promise<FoundBoard> {
  await checkPort(asking.editor, address);
  return lookAt(asking, { address }, true);
}
