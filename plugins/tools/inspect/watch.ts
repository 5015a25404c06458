import { type CommandSession, effect, messageOf, printable, type Scalar, UsageError, type Value } from "cockpit";

/** `cockpit watch`: prints simulator values as they change. It touches no board, and takes any aircraft. */
export async function watch(names: readonly string[], session: CommandSession): Promise<undefined> {
  const { options, print, signal } = session;
  const cockpit = await session.assemble({ bare: true });
  const mistakes = new Set<string>();
  const sources = names.flatMap((name): [string, Value<Scalar>][] => {
    try {
      return [[name, cockpit.sim.value(name)]];
    } catch (error) {
      mistakes.add(error instanceof UsageError ? error.message : `watch: ${messageOf(error)}`);
      return [];
    }
  });
  if (mistakes.size > 0) throw new UsageError([...mistakes].join("\n"));

  for (const [name, source] of sources) {
    let arrived = false;
    const stop = effect(() => {
      const value = source.known ? source.value : null;
      arrived ||= value !== null;
      if (arrived) print(options.json ? JSON.stringify({ name, value }) : printable(`${name} = ${value ?? "unknown"}`));
    });
    signal.addEventListener("abort", stop);
  }
  await cockpit.run(signal, "sim");
}
