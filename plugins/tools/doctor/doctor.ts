import { type CommandSession, messageOf, printable, shellWord } from "cockpit";
import { COCKPIT, hasCockpit, surveyPorts } from "cockpit/lib/tools";
import { doubtsOf } from "cockpit/tools/inspect";
import { BOARD_CURES, NETWORK_CURES } from "./cures.ts";
import { type Finding, fix, note, ok } from "./finding.ts";
import { checkBoards, checkSim, judgePort, type LogSink } from "./links.ts";
import { checkMachine } from "./machine.ts";

const MOST_LOGGED = 500;

/** `sound` is true if the cockpit can run, and `real` if it has a real board. */
async function checkFiles(session: CommandSession): Promise<{ findings: Finding[]; sound: boolean; real: boolean }> {
  const findings: Finding[] = [];
  const unsound = (findings: Finding[]) => ({ findings, sound: false, real: false });
  if (!hasCockpit(session))
    return unsound([note(`there is no ${session.rig}. Run ${COCKPIT} init, or give --profile`)]);
  try {
    const cockpit = await session.assemble({
      sink: (level, _scope, message) => level === "warn" && findings.push(note(message)),
    });
    const { profile, choices, sim, devices, boards, bindingFailure } = cockpit;
    findings.push(...doubtsOf(cockpit).map(note));
    findings.push(
      bindingFailure ? fix(bindingFailure) : ok(`${profile ?? session.rig} has ${devices.size} devices and no mistake`),
    );
    const idle = [...devices].filter(([, { binding, bound }]) => binding && bound.size === 0).map(([id]) => id);
    const named = `${idle.slice(0, 12).join(", ")}${idle.length > 12 ? " and more" : ""}`;
    if (idle.length > 0) findings.push(note(`these have no binding of their own for ${sim.name}: ${named}`));
    if (devices.size === 0 && !choices)
      findings.push(note('it has no devices. Give the rig a profile = "…", or add some'));
    if (choices && !profile) {
      const first = shellWord(choices.profiles[0] ?? "");
      findings.push(note(`the rig has several profiles. To check one with its boards, add --profile ${first}`));
    }
    return { findings, sound: true, real: boards.values().some(({ virtual }) => !virtual) };
  } catch (error) {
    const mistakes = messageOf(error).split(/\n(?! )/);
    return unsound(mistakes.map(fix));
  }
}

/** `cockpit doctor`. */
export async function doctor(session: CommandSession): Promise<string> {
  let faults = 0;
  const [said, log]: [string[], string[]] = [[], []];
  const keep: LogSink = (level, scope, message) =>
    void (log.length < MOST_LOGGED && log.push(`${level} ${scope}: ${printable(message)}`));
  /** `cures` are added if anything needs fixing. */
  function report(title: string, found: readonly Finding[], cures: readonly Finding[] = []): void {
    if (session.signal.aborted) throw new Error("Stopped.");
    const toFix = found.filter(({ verdict }) => verdict === "FIX").length;
    faults += toFix;
    const lines = [...found, ...(toFix > 0 ? cures : [])].map(
      ({ verdict, text }) => `  ${verdict.padEnd(5)}${printable(text)}\n`,
    );
    if (lines.length === 0) return;
    said.push(`${title}\n${lines.join("")}`);
    session.print(`${title}\n${lines.join("")}`);
  }

  report("This machine", checkMachine());
  const { findings, sound, real } = await checkFiles(session);
  report("The cockpit", findings);
  if (sound) {
    const [boards, sim] = await Promise.all([checkBoards(session, keep), checkSim(session, keep)]);
    report("Boards", boards, BOARD_CURES);
    report("Simulator", sim, NETWORK_CURES);
  }
  // Not after a broken rig, which may exclude a port, nor after a search for real boards, which has listed the ports.
  if (sound ? !real : !hasCockpit(session)) {
    const ports = await surveyPorts(session);
    report(
      "Serial ports",
      ports.length > 0
        ? ports.flatMap(judgePort)
        : [
            note("there are none. If a board is plugged in, try another cable: many carry only power"),
            ...BOARD_CURES.slice(0, 1),
          ],
      BOARD_CURES,
    );
  }
  if (session.options.report) {
    const path = await (await import("./report.ts")).writeReport(session, said.join("\n"), log);
    session.print(`Wrote ${path}, to attach to a bug report. It has your rig in it, and no token or user name.\n`);
  }
  if (faults > 0) throw new Error(`${faults} ${faults === 1 ? "thing" : "things"} to fix.`);
  return "Nothing to fix.";
}
