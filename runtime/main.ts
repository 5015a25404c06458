#!/usr/bin/env bun
// The process around the command line: signals, stray errors and the exit code.
import { parseArgs } from "node:util";
import { CommanderError } from "commander";
import { messageOf, UsageError } from "./api/errors.ts";
import { createLog, withoutRepeats } from "./api/log.ts";
import { describeError } from "./api/origin.ts";
import { createOutput } from "./cli/output.ts";
import { runProgram } from "./cli/program.ts";

/** How long a plugin that will not stop may hold up the exit. */
const GRACE_MS = 5000;

const args = process.argv.slice(2);
const { values } = parseArgs({ args, strict: false, options: { rig: { type: "string" } } });
const output = createOutput(values.verbose === true);
const stopping = new AbortController();
const windows = process.platform === "win32" ? await import("./cli/windows_console.ts") : undefined;

// Ctrl-C reaches us twice under `bun run`, so a second signal must not cut the shutdown short.
function stop(): void {
  stopping.abort();
  setTimeout(() => process.exit(1), GRACE_MS);
}
// A handler waits its turn behind a long computation, so there is none until there is something to wind down.
function catchSignals(): AbortSignal {
  // On Windows, closing the window is SIGHUP, and Ctrl-Break is SIGBREAK.
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"]) process.on(name, stop);
  windows?.ignoreClicks();
  return stopping.signal;
}
// A closed pipe ends `watch | head`, but losing the log is no reason to stop the cockpit.
process.stdout.on("error", stop);
process.stderr.on("error", () => {});

const strays = withoutRepeats(createLog(output.sink, "cockpit"));
for (const name of ["uncaughtException", "unhandledRejection"]) {
  process.on(name, (error: unknown) =>
    strays.error(`a plugin or profile failed, and the rest keeps running: ${describeError(error)}`),
  );
}

let code = 0;
try {
  await runProgram({
    args,
    rig: typeof values.rig === "string" ? values.rig : undefined,
    output,
    catchSignals,
  });
} catch (error) {
  if (error instanceof CommanderError) {
    code = error.exitCode === 0 ? 0 : 2;
  } else {
    output.complain(messageOf(error));
    code = error instanceof UsageError ? 2 : 1;
  }
}
// A drop-in's forgotten timer must not keep the process alive, so flush and leave.
await output.flushed();
if (code !== 0 && !stopping.signal.aborted) windows?.keepWindowOpen();
process.exit(code);
