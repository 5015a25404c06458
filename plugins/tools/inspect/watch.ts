import { type CommandSession, computed, effect, type FormulaView, messageOf, printable, UsageError } from "cockpit";

/** `cockpit watch`: prints values and expressions as they change. It touches no board, and takes any aircraft. */
export async function watch(names: readonly string[], session: CommandSession): Promise<undefined> {
  const { options, print, signal } = session;
  const cockpit = await session.assemble({ bare: true });
  const mistakes = new Set<string>();
  const formulas = names.flatMap((name): FormulaView[] => {
    try {
      return [cockpit.logic.formula(name)];
    } catch (error) {
      mistakes.add(error instanceof UsageError ? error.message : `watch: ${messageOf(error)}`);
      return [];
    }
  });
  if (mistakes.size > 0) throw new UsageError([...mistakes].join("\n"));

  for (const { text: name, value: read } of formulas) {
    // So that an expression is printed when its result changes, and not each time that an input does.
    const result = computed(read);
    let arrived = false;
    const stop = effect(() => {
      const value = result.value ?? null;
      arrived ||= value !== null;
      if (arrived) print(options.json ? JSON.stringify({ name, value }) : printable(`${name} = ${value ?? "unknown"}`));
    });
    signal.addEventListener("abort", stop);
  }
  await cockpit.run(signal, "sim");
}
