import { useEffect, useState } from "preact/hooks";
import type { Calls } from "../../../editor/mod.ts";
import { ask, type InputOf, type ReportOf, type ResultOf } from "./ask.ts";

export interface Answer<Name extends keyof Calls> {
  /** Each stays until the next question has its own. */
  readonly result?: ResultOf<Name> | undefined;
  readonly report?: ReportOf<Name> | undefined;
  readonly error?: string | undefined;
  /** True until this question has its result or its error. */
  readonly waiting: boolean;
}

/**
 * Asks the editor while the component is shown, and again when the input or `again` changes. With no input it asks nothing.
 * `delay` waits for the typing to pause.
 */
export function useAnswer<Name extends keyof Calls>(
  name: Name,
  input: InputOf<Name> | undefined,
  { delay = 0, again }: { delay?: number; again?: unknown } = {},
): Answer<Name> {
  const question = JSON.stringify(input);
  const [answer, setAnswer] = useState<Omit<Answer<Name>, "waiting"> & { to?: string }>({});
  useEffect(() => {
    if (input === undefined) return setAnswer({});
    const leaving = new AbortController();
    const { signal } = leaving;
    const set = (next: typeof answer): void => void (signal.aborted || setAnswer(next));
    const timer = setTimeout(() => {
      let report: ReportOf<Name> | undefined;
      function onReport(latest: ReportOf<Name>): void {
        report = latest;
        set({ report });
      }
      ask(name, input, { signal, onReport }).then(
        (result) => set({ result, report, to: question }),
        (error: Error) => set({ error: error.message, report, to: question }),
      );
    }, delay);
    return () => {
      clearTimeout(timer);
      leaving.abort();
    };
  }, [name, question, again]);
  return { ...answer, waiting: input !== undefined && answer.to !== question };
}
