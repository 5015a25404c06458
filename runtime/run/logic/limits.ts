// For a simulator that can give only so many values of some kind.
import type { AnySim, ValueLimit } from "../../api/sim.ts";

/** Gives a function that counts the names added to `received` since its last call, and throws as a limit is passed. */
export function limitChecker(plugin: AnySim, received: ReadonlyMap<string, unknown>): () => void {
  const counts = new Map<ValueLimit, number>();
  // A map's iterator also gives what is added later, unless it has been run to its end.
  const names = received.keys();
  let counted = 0;
  return () => {
    let passed: ValueLimit | undefined;
    for (; plugin.limitOf && counted < received.size; counted++) {
      const limit = plugin.limitOf(names.next().value ?? "");
      if (limit === undefined) continue;
      counts.set(limit, (counts.get(limit) ?? 0) + 1);
      if (counts.get(limit) === limit.most + 1) passed = limit;
    }
    if (passed)
      throw new Error(`${counts.get(passed)} ${passed.what}, and the limit is ${passed.most}. ${passed.cure}`);
  };
}
