// Makes a board from a panel's table.
import type { Attached, Board, BoardContext } from "cockpit";
import { channelName, hearChannels, listenToFree } from "cockpit/lib/channels";
import { flashing, learnerOf } from "cockpit/lib/learning";
import { isInput, type Pin } from "cockpit/lib/parts";
import type { Target } from "../driver.ts";
import { pinsOf } from "../pins.ts";
import { keepsSessionForInputs } from "../rewiring.ts";
import { PanelInputs } from "./inputs.ts";
import { type Output, PanelOutputs } from "./outputs.ts";
import { type PanelPin, pinsOfPanel, refusal } from "./pins.ts";
import type { PanelTable } from "./table.ts";

/** For a panel whose buttons are the bits of one report, in order. */
function layoutOf(report: number, pins: ReadonlyMap<string, PanelPin>): Target["layout"] {
  const readers = [...pins.values()]
    .flatMap(({ sources }) => sources)
    .filter((source) => source.startsWith("BUTTON"))
    .flatMap((source) =>
      pinsOf(source, { report, bit: Number(source.slice("BUTTON".length)) - 1, size: 1, min: 0, max: 1 }),
    );
  return { pins: new Map(readers), hasIds: report > 0 };
}

const asWritten = ({ name, kind }: PanelPin): Pin => (kind === "unnamed" ? Number(name) : name);

function fits(pins: ReadonlyMap<string, PanelPin>, { part, claims }: Attached): boolean {
  const uses = part.pins.length > 0 ? part.pins : [undefined];
  const refused = uses.filter((use) => {
    const reason = refusal(pins, part, use);
    if (reason) claims.refuse(use, () => reason);
    return reason;
  });
  return refused.length === 0;
}

export function createPanel(
  table: PanelTable,
  {
    name: board,
    kind,
    port,
    virtual,
    options,
    parts,
    shared,
  }: Omit<BoardContext<Record<string, never>>, "options"> & { options: { serial?: string | undefined } },
): Board {
  const pins = pinsOfPanel(table);
  const { input = [], output = [] } = Object.groupBy(
    parts.filter((attached) => fits(pins, attached)),
    ({ part }) => (isInput(part) ? "input" : "output"),
  );
  const outputs = new Map<string, Output>();
  for (const { part, claims } of output) {
    const [use] = (part as Output).pins;
    const name = pins.get(channelName(use.pin))?.name ?? "";
    claims.take(`pin ${name}`, use, () => "Choose another");
    outputs.set(name, part as Output);
  }
  const learner = learnerOf({ name: board, kind, shared });
  const [channels, lamps] = [new PanelInputs(table, pins, input), new PanelOutputs(table.reports ?? [], outputs)];
  let isOpen = false;
  const learn: Target["learn"] = (session) => {
    isOpen = true;
    flashing(learner, session.signal, ({ pin }, on) => {
      lamps.blinked.value = { pin: pins.get(channelName(pin))?.name ?? "", on };
      return () => (lamps.blinked.value = undefined);
    });
    const inputs = [...pins.values()].filter(({ sources }) => sources.length > 0);
    const hear = hearChannels(
      learner,
      inputs.map((pin) => ({ pin: asWritten(pin), isAxis: pin.kind === "axis" })),
      session,
    );
    return (read, report) => hear(channels.byName(read), report);
  };
  const target = {
    match: { vendor: table.vendor, products: table.products, serial: options.serial, path: port },
    taken: shared<Set<string>>((before) => before ?? new Set()),
    layout: table.inputReport === undefined ? undefined : layoutOf(table.inputReport, pins),
    channels,
    lamps,
    learn,
    mayStall: true,
  };
  return {
    ...keepsSessionForInputs(parts, channels, () => isOpen),
    learning: {
      pulsesEncoders: true,
      pins: () => [...pins.values()].map((pin) => ({ pin: asWritten(pin), scarce: pin.kind === "unnamed" })),
      listen: listenToFree(learner, channels),
      blink: learner.blink,
    },
    async connect(session) {
      isOpen = false;
      if (!virtual) return (await import("../driver.ts")).drive(session, target);
      target.lamps.startVirtual(session);
      target.channels.startVirtual(session);
    },
  };
}
