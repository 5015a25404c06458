import { type CommandSession, messageOf, printable, shellWord } from "cockpit";
import { COCKPIT, hasCockpit, surveyPorts } from "cockpit/lib/tools";
import { doubtsOf } from "cockpit/tools/inspect";
import { type Finding, fix, note, ok } from "./finding.ts";
import { checkBoards, checkSim, judgePort } from "./links.ts";
import { checkMachine } from "./machine.ts";

/** Gives whether it can run, and has real boards. */
async function checkFiles(session: CommandSession): Promise<{ findings: Finding[]; sound: boolean; real: boolean }> {
  const findings: Finding[] = [];
  if (!hasCockpit(session))
    return {
      findings: [note(`there is no ${session.rig}. Run ${COCKPIT} init, or give --profile`)],
      sound: false,
      real: false,
    };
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
    if (idle.length > 0)
      findings.push(
        note(
          `these have no binding of their own for ${sim.name}: ${idle.slice(0, 12).join(", ")}${idle.length > 12 ? " and more" : ""}`,
        ),
      );
    if (devices.size === 0 && !choices)
      findings.push(note('it has no devices. Give the rig a profile = "…", or add some'));
    if (choices && !profile)
      findings.push(
        note(
          `the rig has several profiles. To check one with its boards, add --profile ${shellWord(choices.profiles[0] ?? "")}`,
        ),
      );
    return { findings, sound: true, real: boards.values().some(({ virtual }) => !virtual) };
  } catch (error) {
    return {
      findings: messageOf(error)
        .split(/\n(?! )/)
        .map(fix),
      sound: false,
      real: false,
    };
  }
}

/** `cockpit doctor`. */
export async function doctor(session: CommandSession): Promise<string> {
  let faults = 0;
  function report(title: string, findings: readonly Finding[]): void {
    if (session.signal.aborted) throw new Error("Stopped.");
    faults += findings.filter(({ verdict }) => verdict === "FIX").length;
    if (findings.length > 0)
      session.print(
        `${title}\n${findings.map(({ verdict, text }) => `  ${verdict.padEnd(5)}${printable(text)}\n`).join("")}`,
      );
  }

  report("This machine", checkMachine());
  const { findings, sound, real } = await checkFiles(session);
  report("The cockpit", findings);
  if (sound) {
    const [boards, sim] = await Promise.all([checkBoards(session), checkSim(session)]);
    report("Boards", boards);
    report("Simulator", sim);
  }
  // A rig that cannot be read may rule out a port, and a search for real boards has spoken of the others.
  if (sound ? !real : !hasCockpit(session)) {
    const ports = await surveyPorts(session);
    report(
      "Serial ports",
      ports.length > 0
        ? ports.flatMap(judgePort)
        : [note("there are none. If a board is plugged in, try another cable: many carry only power")],
    );
  }
  if (faults > 0) throw new Error(`${faults} ${faults === 1 ? "thing" : "things"} to fix.`);
  return "Nothing to fix.";
}
