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

function portsFor(command: ToolCommand, request: (changes?: Changes) => Request, changes?: Changes): Access["ports"] {
  try {
    const asked = request(changes);
    const ports = configure(asked, "port");
    asked.problems.throwIfAny();
    return ports;
  } catch (error) {
    if (changes || command.needsRig !== false) throw error;
    return portsFor(command, request, { rig: null });
  }
}

/** Runs a tool's command in a session of its own, and closes its ports afterwards. */
export async function runToolCommand(request: (changes?: Changes) => Request, invocation: Invocation): Promise<void> {
  const { tool, command, words, options, toolHost, sink, signal } = invocation;
  // Only a command that opens ports needs the rig before it starts.
  const access = { plugin: tool, ports: tool.needs?.length ? portsFor(command, request) : [] };
  let outcome: Promise<string | undefined> | undefined;
  const reason = await runSession(
    async (session) => {
      outcome = command.run(words, { ...session, ...toolHost, options });
      await outcome.catch(() => {});
      session.lose("finished");
    },
    { access, log: createLog(sink, tool.name), signal, onState: () => {} },
  );
  // After Ctrl-C the command may still finish. If the session ended for any other reason, the command has failed.
  if (outcome === undefined || (reason !== "finished" && !signal.aborted)) throw new Error(reason);
  const text = await outcome;
  if (text !== undefined) toolHost.print(text);
}
