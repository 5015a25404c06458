// Outputs that read one another, and so can never be worked out.
import type { CockpitView, DeviceView, RigEntry } from "cockpit";
import { isInput } from "cockpit/lib/parts";
import { listed, MOST_NAMED, ownNamesIn } from "./bindings.ts";

const CURE = "Bind one of them to the simulator, or to a control";

/** One device reading another. */
interface Edge {
  readonly from: string;
  readonly to: string;
  readonly entry: RigEntry;
}

const isLogic = ({ entry }: Edge): boolean => entry.when !== undefined || entry.formula?.isLogic === true;

/** A control's value comes from its pins and a screen's is its page, so they end a cycle. */
const isOutput = ({ kind, parts, binding }: DeviceView): boolean =>
  kind !== "screen" && (binding?.shows !== undefined || !parts.some(isInput));

function edgesOf({ devices }: CockpitView): Map<string, Edge[]> {
  const edges = [...devices].flatMap(([from, device]) =>
    (isOutput(device) ? device.entries() : []).flatMap((entry) =>
      entry.formula ? ownNamesIn(entry.reads).flatMap((to) => (devices.has(to) ? { from, to, entry } : [])) : [],
    ),
  );
  return Map.groupBy(edges, ({ from }) => from);
}

/** At least one cycle from each group of devices that has any. */
function someCycles(edges: ReadonlyMap<string, readonly Edge[]>): string[][] {
  const sourcesOf = (id: string): string[] => edges.get(id)?.map(({ to }) => to) ?? [];
  const found: string[][] = [];
  const seen = new Set<string>();
  for (const start of edges.keys()) {
    // Depth first, with no recursion, since a chain may be as long as the rig.
    const path = seen.has(start) ? [] : [{ id: start, rest: sourcesOf(start) }];
    const depths = new Map([[start, 0]]);
    for (let last = path.at(-1); last; last = path.at(-1)) {
      seen.add(last.id);
      const id = last.rest.pop();
      if (id === undefined) {
        depths.delete(last.id);
        path.pop();
      } else if (depths.has(id) && found.length < MOST_NAMED)
        found.push(path.slice(depths.get(id)).map((step) => step.id));
      else if (!seen.has(id)) depths.set(id, path.push({ id, rest: sourcesOf(id) }) - 1);
    }
  }
  return found;
}

/** The shortest cycle that begins with this edge, or none. */
function cycleFrom(first: Edge, edges: ReadonlyMap<string, readonly Edge[]>): Edge[] {
  const reachedBy = new Map([[first.to, first]]);
  for (const id of reachedBy.keys())
    for (const edge of edges.get(id) ?? []) if (!reachedBy.has(edge.to)) reachedBy.set(edge.to, edge);
  const cycle: Edge[] = [];
  for (let edge = reachedBy.get(first.from); edge; edge = edge === first ? undefined : reachedBy.get(edge.from))
    cycle.push(edge);
  return cycle.reverse();
}

/** Cycles of plain `@ID`s. They are warnings, so the rest of the cockpit flies. */
export function circles(cockpit: CockpitView): string[] {
  const plain = [...edgesOf(cockpit)].map(([id, edges]) => [id, edges.filter((edge) => !isLogic(edge))] as const);
  return someCycles(new Map(plain)).map(
    (ids) =>
      `${cockpit.devices.get(ids[0] ?? "")?.place()}: ${listed(ids)} read each other in a circle, so none works. ${CURE}`,
  );
}

/** Cycles with an expression, a named value or a `when` in them. */
export function logicCycles(cockpit: CockpitView): string[] {
  const edges = edgesOf(cockpit);
  const found: string[] = [];
  const named = new Set<string>();
  const stepsOf = ({ to, entry }: Edge): string[] => [
    ...ownNamesIn(entry.reads).filter((name) => cockpit.logic.values.get(name)?.formula.reads.has(`@${to}`)),
    to,
  ];
  for (const edge of someCycles(edges).length === 0 ? [] : [...edges.values()].flat().filter(isLogic)) {
    const cycle = named.has(edge.from) || found.length >= MOST_NAMED ? [] : cycleFrom(edge, edges);
    if (cycle.length === 0) continue;
    for (const { from } of cycle) named.add(from);
    const steps = [edge.from, ...cycle.flatMap(stepsOf)].map((name) => `@${name}`);
    const shown = steps.length > MOST_NAMED ? [...steps.slice(0, MOST_NAMED - 1), "…", steps.at(-1)] : steps;
    found.push(
      `${edge.entry.place()}: "${edge.from}" is worked out from itself, in a cycle: ${shown.join(" → ")}. Read the simulator, a control or a variable in place of one of these`,
    );
  }
  return found;
}
