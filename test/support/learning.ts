import { onCleanup } from "./cleanup.ts";

/** Makes one of the editor's calls as the page does. `done` gives its result, or rejects with its error. */
export function call(cockpit, name, input = {}) {
  const leaving = new AbortController();
  const reports = [];
  async function run() {
    const response = await fetch(`${await cockpit.url()}/editor/${name}`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(input),
      signal: leaving.signal,
    });
    let text = "";
    for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
      const lines = (text + chunk).split("\n");
      text = lines.pop();
      for (const line of lines.filter(Boolean).map((line) => JSON.parse(line))) {
        if ("report" in line) reports.push(line.report);
        else if ("error" in line) throw new Error(line.error);
        else return line.result;
      }
    }
  }
  const done = run().catch((error) => {
    if (!leaving.signal.aborted) throw error;
  });
  done.catch(() => {});
  onCleanup(() => leaving.abort());
  const until = (condition) =>
    cockpit.until(() => reports.length > 0 && condition(reports.at(-1)) && reports.at(-1), {
      context: () => `${condition}\n${reports.map((report) => JSON.stringify(report)).join("\n")}\n${cockpit.stderr}`,
      seconds: 20,
    });
  return {
    done,
    reports,
    until,
    stop: () => leaving.abort(),
    /** Waits until `listen` takes this to be the likeliest. */
    finds: (kind, keys) => until(({ found }) => Bun.deepEquals(found?.choices[0], { kind, keys })),
  };
}
