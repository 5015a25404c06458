import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { Command, Option } from "commander";
import { version } from "../../package.json";
import { didYouMean, messageOf, UsageError } from "../api/errors.ts";
import { createLog, withoutRepeats } from "../api/log.ts";
import { EXAMPLE_PORT } from "../api/port.ts";
import { shellWord } from "../api/text.ts";
import type { Changes, ToolHost, ToolPlugin } from "../api/tool.ts";
import { Catalog } from "../config/catalog.ts";
import { Problems } from "../config/problems.ts";
import type { Request } from "../config/request.ts";
import type { Settings } from "../config/settings.ts";
import { readRig } from "../rig/read.ts";
import { nearFile } from "../rig/text_file.ts";
import { createAssembly } from "../run/reload/assembly.ts";
import type { Output } from "./output.ts";
import { type Invocation, portsOf, runOnce, runToolCommand } from "./tool_command.ts";

const RIG_NAME = "cockpit.toml";
/** The command that a plain `cockpit` stands for, while neither a rig nor a flag describes a cockpit. */
const FIRST_RUN = "start";
/** The Windows package names the user's own folder, for a command that is run where there is no rig. */
const { COCKPIT_FOLDER } = process.env;
const COMMAND = COCKPIT_FOLDER ? "cockpit" : "bun run cockpit";

/** A rig with nearly the right name must not be passed over in silence. */
const isThere = (path: string): boolean => existsSync(path) || Boolean(nearFile(path));

export interface Call {
  readonly args: readonly string[];
  /** `--rig`, read ahead of the rest: plugins beside the rig may add flags and commands. */
  readonly rig: string | undefined;
  readonly output: Output;
  /** Until this is called, Ctrl-C and SIGTERM end the process at once. After it, they abort the signal. */
  catchSignals(): AbortSignal;
}

function withExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText("after", `\nExamples:\n${examples.map((line) => `  ${COMMAND} ${line}`).join("\n")}`);
}

/** Its description loads every simulator's plugin, and so is worked out only for the help. */
const simOption = (catalog: Catalog): Option =>
  Object.defineProperty(new Option("--sim <name[=host[:port]]>"), "description", {
    get: () => `the simulator: ${catalog.names("sim").join(", ")}`,
  });

/** What the command line gave for a tool's or a command's flags. */
function flagSettings(command: Command, { flags = {} }: Pick<ToolPlugin, "flags">): Settings {
  const options = new Map(Object.entries(flags).map(([key, { usage }]) => [key, new Option(usage)]));
  const given = [...options].map(([key, option]) => [key, command.getOptionValue(option.attributeName())]);
  return {
    values: Object.fromEntries(given.filter(([, value]) => value !== undefined)),
    place: (key) => options.get(key ?? "")?.long ?? "the command line",
  };
}

/** Reads the command line and does what it says. */
export async function runProgram({ args, rig, output, catchSignals }: Call): Promise<void> {
  const isHere = !COCKPIT_FOLDER || relative(COCKPIT_FOLDER, ".") === "" || isThere(RIG_NAME);
  const usualRig = isHere ? RIG_NAME : join(COCKPIT_FOLDER, RIG_NAME);
  const rigFolder = dirname(resolve(rig ?? usualRig));
  const log = withoutRepeats(createLog(output.sink, "cockpit"));
  const warningsAfter = (earlier: readonly string[]): Request["warnings"] => {
    const all = [...earlier];
    return { all, add: (message) => void (all.push(message) && log.warn(message)) };
  };
  const atStart = warningsAfter([]);
  const catalog = await Catalog.load(rigFolder, { warn: atStart.add });
  /** The cure for a word that needs a flag before it. */
  function flagFor(word: string): string | undefined {
    if (/^[\u2010-\u2015\u2212]/.test(word)) return "It has a dash, as word processors make them. Type two minuses: --";
    if (/\.toml(\.txt)?$/i.test(word)) return `Did you mean --rig ${shellWord(word)}?`;
    return catalog.profiles.has(word) ? `Did you mean --profile ${shellWord(word)}?` : undefined;
  }

  const program = new Command("cockpit")
    .description(
      "Connects a home-built cockpit to a flight simulator. With no command, it runs the cockpit, or helps to set one up.",
    )
    .option("--profile <name>", "the aircraft: a name from `cockpit list`, or a folder")
    .option(
      "--rig <file>",
      `your addresses, ports, pins and calibration (default: ${isHere ? `./${RIG_NAME}` : usualRig})`,
    )
    .addOption(simOption(catalog))
    .option(
      "--board <name=port>",
      "a device path, tcp://HOST:PORT or virtual; once for each board",
      (flag, flags: string[] = []) => [...flags, flag],
    )
    .option("--allow-input", "let the desktop simulator type and point for real")
    .option("--verbose", "also log each command that is sent")
    .version(version, "--version")
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError(`See: ${COMMAND} --help`)
    .helpCommand(true)
    .exitOverride();

  const flags = program.opts<ToolHost["flags"] & { allowInput?: boolean }>();
  const request = ({
    rig: other = rig,
    profile = flags.profile,
    sim = flags.sim,
    ...changes
  }: Changes = {}): Request => {
    const usual = isThere(usualRig) ? usualRig : null;
    const path = other === undefined ? usual : other;
    const problems = new Problems();
    const warnings = warningsAfter(atStart.all);
    return {
      ...{ ...changes, catalog, problems, warnings, rigFolder, profile, sim },
      rig: path === null ? undefined : readRig(path, problems, warnings.add),
      onlySim: flags.sim,
      allowInput: flags.allowInput === true,
      boards: flags.board ?? [],
      toolFlags: new Map(catalog.all("tool").map((tool) => [tool.name, flagSettings(program, tool)])),
    };
  };
  const { print, onLog, terminal, sink } = output;
  const toolHost: ToolHost = {
    ...{ rig: rig ?? usualRig, flags, print, onLog, terminal },
    plugins: (role) => catalog.all(role),
    profiles: async () => (await import("./list.ts")).profiles(catalog, output),
    assemble: (changes = {}) => createAssembly(request, { toolHost, changes, sink: changes.sink ?? sink }),
    async withSession({ signal, ...plugin }, work) {
      const ports = portsOf(request(isThere(toolHost.rig) ? {} : { rig: null }));
      return runOnce(work, { access: { plugin, ports }, sink, signal });
    },
  };
  const addCommand = (usage: string, description: string, examples: readonly string[]): Command =>
    withExamples(program.command(usage).description(description), examples);

  addCommand(
    "list [words...]",
    "show the profiles, simulators, boards and devices, or search them and a simulator's names",
    ["list", "list landing light", "list --sim dcs master caution", "list --sim simconnect --aircraft a320 apu start"],
  )
    .option("--json", "print them as JSON")
    .option("--aircraft <words>", "of HubHop's presets, only those for this aircraft")
    .option("--all", "show every name that is found, and not only the nearest")
    .action(async (words: string[], { json = false, all = false, aircraft }) => {
      const searches = words.length > 0 || aircraft !== undefined || program.getOptionValue("sim") !== undefined;
      return (await import("./list.ts")).list(
        { catalog, host: toolHost, request, words: searches ? words : undefined, aircraft, json, all },
        output,
      );
    });

  let firstRun: (() => Promise<void>) | undefined;
  for (const tool of catalog.all("tool")) {
    try {
      for (const { usage, description } of Object.values(tool.flags ?? {})) program.option(usage, description);
      for (const command of tool.commands ?? []) {
        const added = addCommand(command.usage, command.description, command.examples);
        for (const { usage, description } of Object.values(command.flags ?? {})) added.option(usage, description);
        function run(words: Invocation["words"]): Promise<void> {
          const options = flagSettings(added, command).values as Invocation["options"];
          const signal = command.readOnly ? new AbortController().signal : catchSignals();
          return runToolCommand(request, { tool, command, words, options, toolHost, sink, signal });
        }
        if (command.usage === FIRST_RUN) firstRun = () => run([]);
        added.allowExcessArguments().action(() => {
          const { registeredArguments: taken, args: words } = added;
          const extra = taken.at(-1)?.variadic ? undefined : words[taken.length];
          if (extra !== undefined)
            throw new UsageError(`"${extra}" is a word too many. ${flagFor(extra) ?? `Write: ${command.usage}`}`);
          return run(added.processedArgs);
        });
      }
    } catch (error) {
      atStart.add(`skipped the flags and commands of tool "${tool.name}": ${messageOf(error)}`);
    }
  }

  withExamples(program, [
    "--profile hawk                            try it with no hardware and no simulator",
    `--profile hawk --board rpm=${EXAMPLE_PORT.padEnd(12)}   drive a real gauge from the demo`,
    "--profile hawk --sim flightgear=sim-pc.local",
    "--rig my.toml",
    "check --rig my.toml",
  ])
    .allowExcessArguments()
    .action(async () => {
      const [word] = program.args;
      const described = [rig, flags.profile, flags.sim, flags.board].some((flag) => flag !== undefined);
      if (word === undefined && firstRun && !described && !isThere(usualRig)) return firstRun();
      if (word === undefined) return (await toolHost.assemble()).run(catchSignals());
      const commands = program.commands.map((command) => command.name());
      const cure = flagFor(word) ?? didYouMean(word, commands);
      throw new UsageError(`There is no command "${word}". ${cure}`);
    });
  await program.parseAsync(args, { from: "user" });
}
