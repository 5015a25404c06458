// The boards and the simulator are each tried without the other, so that no switch is sent and no lamp is lit.
import { type Assembly, type CommandSession, type LinkState, shellWord } from "cockpit";
import { CURRENT_FIRMWARE } from "cockpit/boards/firmata";
import { COCKPIT, describePort, runUntil, type Survey, until } from "cockpit/lib/tools";
import { type Finding, fix, note, ok } from "./finding.ts";
import { unlistedNames } from "./names.ts";

/** Long enough for every link to connect or to give its reason. */
const VERDICT_MS = 15_000;
/** A fault of a chip, or a name that is refused, follows the connection within this. */
const AFTERMATH_MS = 1200;
/** X-Plane, FlightGear and MSFS's add-ons never refuse a name, so silence is waited for. */
const NAMES_MS = 7000;
const MOST_NAMED = 10;

export type LogSink = Parameters<CommandSession["onLog"]>[0];

const hasVerdict = ({ detail }: LinkState): boolean => detail !== "connecting";

function firmwareAge(text: string, name: string): Finding[] {
  const [, address, firmware] = /^(\S+?),? (?:has )?(CockpitPanel [\d.]+)/.exec(text) ?? [];
  if (firmware === undefined || firmware.localeCompare(CURRENT_FIRMWARE, "en", { numeric: true }) >= 0) return [];
  const command = `${COCKPIT} flash ${shellWord(address ?? "")} ${name}`;
  return [note(`${address} has ${firmware}, and ${CURRENT_FIRMWARE} is newer. To update it: ${command}`)];
}

/** A cockpit of its own, with the warnings that it gives other than those on its links' states. */
async function quietly({ assemble }: CommandSession, keep: LogSink): Promise<[Assembly, Set<string>]> {
  const warnings = new Set<string>();
  let assembled = false;
  const cockpit = await assemble({
    sink(level, scope, message) {
      if (assembled) keep(level, scope, message);
      if (assembled && (level === "warn" || level === "error") && !/^(waiting|lost): /.test(message))
        warnings.add(`${scope}: ${message}`);
    },
  });
  assembled = true;
  return [cockpit, warnings];
}

export async function checkBoards(session: CommandSession, keep: LogSink): Promise<Finding[]> {
  const [cockpit, warnings] = await quietly(session, keep);
  const boards = [...cockpit.boards];
  return runUntil(cockpit, "boards", async () => {
    await until(() => boards.every(([, { link }]) => hasVerdict(link.value)), VERDICT_MS, session.signal);
    if (boards.some(([, { link, virtual }]) => link.value.connected && !virtual)) await Bun.sleep(AFTERMATH_MS);
    const states = boards.flatMap(([name, { link }]) => {
      const { connected, detail } = link.value;
      return [(connected ? ok : fix)(`${name}: ${detail}`), ...firmwareAge(detail, shellWord(name))];
    });
    return [...states, ...[...warnings].map(fix)];
  });
}

export async function checkSim(session: CommandSession, keep: LogSink): Promise<Finding[]> {
  const [cockpit, warnings] = await quietly(session, keep);
  const { name, link, commands, received, silent } = cockpit.sim;
  return runUntil(cockpit, "sim", async () => {
    await until(() => hasVerdict(link.value), VERDICT_MS, session.signal);
    await until(() => link.value.connected, AFTERMATH_MS, session.signal);
    if (!link.value.connected) return [fix(`${name}: ${link.value.detail}`), ...(await unlistedNames(cockpit, []))];
    const usesAddOn = commands.some(({ name }) => /^[HB]:|\(>/.test(name));
    await Promise.all([
      until(() => silent().length === 0, NAMES_MS, session.signal),
      until(() => !usesAddOn, NAMES_MS, session.signal),
    ]);
    await Bun.sleep(AFTERMATH_MS / 4);
    const unexplained = silent().filter((wanted) => ![...warnings].some((warning) => warning.includes(wanted)));
    const more = unexplained.length > MOST_NAMED ? ` and ${unexplained.length - MOST_NAMED} more` : "";
    const named = `${unexplained.slice(0, MOST_NAMED).join("; ")}${more}`;
    const findings = [ok(`${name}: ${link.value.detail}`), ...[...warnings].map(fix)];
    if (unexplained.length > 0)
      findings.push(fix(`it has sent nothing for ${named}. Check the spelling, and that this aircraft has them`));
    if (silent().length === 0) findings.push(ok(`it sends all ${received().size} values that the cockpit asks for`));
    return [...findings, ...(await unlistedNames(cockpit, [...warnings]))];
  });
}

export function judgePort(survey: Survey): Finding[] {
  const { address, board, failure } = survey;
  const text = describePort(survey);
  if (failure !== undefined) return [fix(text)];
  if (survey.mobiflight) return [ok(`${text}. A rig can use it as a board with kind = "mobiflight"`)];
  if (board === undefined)
    return [note(`${text}. If it is a panel's board: ${COCKPIT} flash ${shellWord(address)} NAME --kind KIND`)];
  return [ok(text), ...firmwareAge(text, `${shellWord(board.name || "NAME")} --kind KIND`)];
}
