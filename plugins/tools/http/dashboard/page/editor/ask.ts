import type { AnswerLine, Call } from "../../../editor/call.ts";
import type { Calls } from "../../../editor/mod.ts";

type Parts<Name extends keyof Calls> =
  Calls[Name] extends Call<infer Input, infer Result, infer Report> ? [Input, Awaited<Result>, Report] : never;
export type InputOf<Name extends keyof Calls> = Parts<Name>[0];
export type ResultOf<Name extends keyof Calls> = Parts<Name>[1];
export type ReportOf<Name extends keyof Calls> = Parts<Name>[2];

const LOST = "Cockpit does not answer. Is it running?";

async function* linesOf(body: ReadableStream<BufferSource>): AsyncGenerator<string> {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (rest + piece.value).split("\n");
    rest = lines.pop() ?? "";
    yield* lines.filter(Boolean);
  }
}

/** Asks the editor. It rejects with an error whose message is for the builder. */
export async function ask<Name extends keyof Calls>(
  name: Name,
  input: InputOf<Name>,
  { signal, onReport }: { signal?: AbortSignal; onReport?(report: ReportOf<Name>): void } = {},
): Promise<ResultOf<Name>> {
  const request = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(input) };
  try {
    const response = await fetch(`/editor/${name}${location.search}`, { ...request, signal: signal ?? null });
    if (!response.ok || !response.body) throw new Error((await response.json().catch(() => ({}))).error ?? LOST);
    for await (const text of linesOf(response.body)) {
      const line: AnswerLine = JSON.parse(text);
      if ("error" in line) throw new Error(line.error);
      if ("result" in line) return line.result as ResultOf<Name>;
      onReport?.(line.report as ReportOf<Name>);
    }
  } catch (error) {
    // The browser's own errors are of this type, and say nothing of use.
    if (!(error instanceof TypeError)) throw error;
  }
  throw new Error(LOST);
}
