import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type CommandSession, messageOf, shellWord, splitHostPort, UsageError } from "cockpit";
import { COCKPIT, choose, describePort, findSims, freePinOn, surveyPorts } from "cockpit/lib/tools";
import { createFile, rigText } from "cockpit/rig";
import { mobiFlightBoards, placeBoards, type Wanted } from "./boards.ts";
import { withHost } from "./sims.ts";

const NONE = "none";
const PORT = /^(?:[^=]+)=(.*)$/s;

async function chooseProfile({ flags, profiles, signal }: CommandSession): Promise<string | undefined> {
  if (flags.profile !== undefined) return flags.profile;
  const choices = (await profiles()).map(({ name, description }) => [name, description] as const);
  const name = await choose("Which aircraft?", [...choices, [NONE, "your own, described in the rig"]], {
    usual: NONE,
    signal,
  });
  return name === NONE ? undefined : name;
}

async function chooseSim(
  session: CommandSession,
  profile: string | undefined,
  found: ReadonlyMap<string, string>,
): Promise<string> {
  const notes = new Map(session.plugins("sim").map(({ name, description }) => [name, description]));
  const bound = (await session.profiles()).find(({ name }) => name === profile)?.sims ?? [...notes.keys()];
  const running = bound.filter((name) => found.has(name));
  const [usual = bound.includes("demo") ? "demo" : (bound[0] ?? "demo")] = running;
  if (running.length === 1) return usual;
  const choices = bound.map((name) => [name, found.get(name) ?? notes.get(name) ?? ""] as const);
  return choose("Which simulator?", choices, { usual, signal: session.signal });
}

/** `cockpit init`. */
export async function init(session: CommandSession): Promise<string> {
  const { rig, flags, log, assemble } = session;
  const present = [rig, `${rig}.txt`].find((path) => existsSync(path));
  if (present) throw new UsageError(`${present} exists, and is left as it is. Edit it, or name a new file with --rig`);

  log.info(`looking for boards${flags.sim ? "" : " and simulators"}`);
  const [ports, sims] = await Promise.all([
    surveyPorts(session),
    flags.sim ? new Map<string, string>() : findSims(session),
  ]);
  for (const line of [...ports.map(describePort), ...sims.values()]) log.info(line);
  if (ports.length === 0) log.info("no serial port was found");
  if (!flags.sim && sims.size === 0) log.info("no simulator answers. For one on another PC, give its host in the rig");
  if (session.signal.aborted) throw new Error("Stopped, and nothing was written.");

  const profile = await chooseProfile(session);
  const sim = await withHost(flags.sim ?? (await chooseSim(session, profile, sims)), sims, session);
  const given = new Map(flags.board?.map((flag) => [flag.split("=")[0] ?? "", PORT.exec(flag)?.[1] ?? ""]));
  const names = [...given.keys(), ...ports.flatMap(({ board }) => board?.name || [])];
  const cockpit = await assemble({ rig: null, profile, sim, bare: profile === undefined, sink() {} });
  const wanted: Wanted = profile
    ? cockpit.boards
    : new Map((names.length > 0 ? names : ["main"]).map((name) => [name, { kind: "uno" }]));

  const use = cockpit.sim.name;
  const address = splitHostPort(PORT.exec(sim)?.[1] ?? "");
  const others = session
    .plugins("sim")
    .map(({ name }) => name)
    .filter((name) => name !== use)
    .join(", ");
  const [first] = cockpit.boards.values();
  const text = rigText({
    profile: profile && (/[/\\]/.test(profile) ? resolve(profile) : cockpit.profile),
    sim: { note: `Or one of: ${others}. For one on another PC, add host = "ITS-NAME".`, options: { use, ...address } },
    freePin: freePinOn(first),
    boards: new Map([
      ...placeBoards(wanted, { ports, given, demo: use === "demo", alone: profile === undefined }),
      ...mobiFlightBoards(ports, wanted.keys()),
    ]),
  });
  await createFile(rig, text);
  if (profile === undefined)
    log.info(`it has no devices yet. Add them there, or put a line such as profile = "hawk" below its version`);
  await assemble({ sink() {} }).catch((error: unknown) => log.warn(`it needs one more thing: ${messageOf(error)}`));
  return `Wrote ${rig}. To fly it: ${COCKPIT}${rig === "cockpit.toml" ? "" : ` --rig ${shellWord(rig)}`}`;
}
