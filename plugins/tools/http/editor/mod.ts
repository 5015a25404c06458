/** Changing the rig from the page. The `http` tool loads it when the page first asks. @module */
import { messageOf, v } from "cockpit";
import { failure } from "../routes.ts";
import type { AnswerLine, Call, Editor } from "./call.ts";
import { FORM_CALLS } from "./forms/mod.ts";
import { LEARNING_CALLS } from "./learning/mod.ts";
import { NAME_CALLS } from "./names/mod.ts";
import { SAVING_CALLS } from "./saving/mod.ts";
import { SETUP_CALLS } from "./setup/mod.ts";

const CALLS = { ...FORM_CALLS, ...NAME_CALLS, ...SAVING_CALLS, ...LEARNING_CALLS, ...SETUP_CALLS };
export type Calls = typeof CALLS;

const USUAL_MOST_BYTES = 256 * 1024;
/** The server hangs up on an answer that is silent for 10 s. */
const HEARTBEAT_MS = 4000;

function answer(call: Call<unknown, unknown, unknown>, input: unknown, editor: Editor): ReadableStream<string> {
  const leaving = new AbortController();
  const signal = AbortSignal.any([leaving.signal, editor.signal]);
  return new ReadableStream({
    async start(stream) {
      const write = (text: string): void => void (leaving.signal.aborted || stream.enqueue(`${text}\n`));
      const send = (line: AnswerLine): void => write(JSON.stringify(line));
      const heartbeat = setInterval(write, HEARTBEAT_MS, "");
      try {
        send({ result: (await call.run(input, { editor, signal, report: (report) => send({ report }) })) ?? null });
      } catch (error) {
        send({ error: messageOf(error) });
      }
      clearInterval(heartbeat);
      if (!leaving.signal.aborted) stream.close();
      leaving.abort();
    },
    cancel: () => leaving.abort(),
  });
}

/** Answers `POST /editor/NAME`. */
export async function serveCall(name: string, request: Request, editor: Editor): Promise<Response> {
  const call = Object.hasOwn(CALLS, name) ? (CALLS[name as keyof Calls] as Call<unknown, unknown, unknown>) : undefined;
  // A form on another site cannot send this type, even from a browser that names no origin.
  if (call === undefined || request.method !== "POST" || request.headers.get("content-type") !== "application/json")
    return failure(404, "there is nothing here. Reload the page");
  const { mostBytes = USUAL_MOST_BYTES } = call;
  if (!(Number(request.headers.get("content-length") ?? Number.NaN) <= mostBytes))
    return failure(413, `that is more than the limit of ${Math.round(mostBytes / 1024).toLocaleString("en")} kB`);
  let input: unknown;
  try {
    input = v.parse(call.input, await request.json());
  } catch {
    return failure(400, "that message is not understood. Reload the page");
  }
  return new Response(answer(call, input, editor), {
    headers: {
      "content-type": "application/x-ndjson",
      "cache-control": "no-store",
      "x-content-type-options": "nosniff",
    },
  });
}
