import type { Session } from "../api/link.ts";
import { createLog, type LogSink } from "../api/log.ts";
import type { Changes, CommandSession, ToolCommand, ToolHost, ToolPlugin } from "../api/tool.ts";
import type { Request } from "../config/request.ts";
import { configure } from "../config/resolve.ts";
import { type Access, runSession } from "../run/session.ts";

export interface Invocation extends Pick<CommandSession, "options" | "signal"> {
  readonly tool: ToolPlugin;
  readonly command: ToolCommand;
  readonly words: readonly (string | undefined)[];
  readonly toolHost: ToolHost;
  readonly sink: LogSink;
}

/** The kinds of port, with the rig's options for them. */
export function portsOf(request: Request): Access["ports"] {
  const ports = configure(request, "port");
  request.problems.throwIfAny();
  return ports;
}

function portsFor(command: ToolCommand, request: (changes?: Changes) => Request): Access["ports"] {
  try {
    return portsOf(request());
  } catch (error) {
    if (command.needsRig !== false) throw error;
    return portsOf(request({ rig: null }));
  }
}

/** Does some work in a session of its own, and closes its ports afterwards. */
export async function runOnce<T>(
  work: (session: Session) => Promise<T>,
  { access, sink, signal }: { access: Access; sink: LogSink; signal: AbortSignal },
): Promise<T> {
  let outcome: Promise<T> | undefined;
  const reason = await runSession(
    async (session) => {
      outcome = work(session);
      await outcome.catch(() => {});
      session.lose("finished");
    },
    { access, log: createLog(sink, access.plugin.name), signal, onState: () => {} },
  );
  // After Ctrl-C the work may still finish. If the session ended for any other reason, the work has failed.
  if (outcome === undefined || (reason !== "finished" && !signal.aborted)) throw new Error(reason);
  return outcome;
}

export async function runToolCommand(request: (changes?: Changes) => Request, invocation: Invocation): Promise<void> {
  const { tool, command, words, options, toolHost, sink, signal } = invocation;
  // Only a command that opens ports needs the rig before it starts.
  const access = { plugin: tool, ports: tool.needs?.length ? portsFor(command, request) : [] };
  const text = await runOnce((session) => command.run(words, { ...session, ...toolHost, options }), {
    access,
    sink,
    signal,
  });
  if (text !== undefined) toolHost.print(text);
}
