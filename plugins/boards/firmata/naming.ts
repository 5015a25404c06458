import { defineTool, EXAMPLE_PORT, type Session, shellWord, UsageError, v } from "cockpit";
import { encode, PANEL_BAUD, PANEL_FIRMWARE, PANEL_MAJOR, PANEL_MINOR } from "./codec.ts";
import { greetAt, USUAL_BAUDS } from "./finder.ts";
import { greet } from "./greeting.ts";
import { FirmataStream } from "./stream.ts";

const STORE_MS = 3000;
/** Enough for StandardFirmata to finish blinking. */
const TRIES = 12;

/** The name and version of the images that come with this Cockpit. */
export const CURRENT_FIRMWARE = `${PANEL_FIRMWARE} ${PANEL_MAJOR}.${PANEL_MINOR}`;

/** A name that a board can store. */
export const boardName = v.pipe(
  v.string(),
  v.regex(
    /^[\w.-]{1,24}$/,
    (issue) =>
      `${issue.received} cannot be a board's name. Use up to 24 letters, digits, points, hyphens and underscores`,
  ),
);

/** Refuses a name that a board cannot store. */
export function checkBoardName(name: string | undefined): void {
  const issue = v.safeParse(v.optional(boardName), name).issues?.[0];
  if (issue) throw new UsageError(issue.message);
}

export interface Identity {
  readonly firmware: string;
  /** Only with the panel firmware. It is empty when none is stored. */
  readonly name: string | undefined;
}

/** Asks what is on a port, and closes it again. Undefined if nothing there speaks Firmata. */
export async function identify(session: Session, address: string): Promise<Identity | undefined> {
  const stream = await FirmataStream.open(session, address, PANEL_BAUD);
  const greeted = await greet(stream, { bauds: USUAL_BAUDS, tries: TRIES }).finally(() => stream.port.close());
  return greeted && { firmware: greeted.firmware, name: greeted.panel?.name };
}

/** Stores a name on a board, if one is given, and gives what the board then says of itself. */
export async function nameBoard(session: Session, address: string, name: string | undefined): Promise<Identity> {
  checkBoardName(name);
  const { stream, firmware, panel } = await greetAt(session, address);
  if (panel === undefined)
    throw new Error(
      `${address} has ${firmware}, which cannot store a name. Run cockpit flash ${shellWord(address)} NAME, or give the board's port in the rig`,
    );
  const stored = name === undefined ? panel : await stream.ask(encode.storeName(name), "identity", STORE_MS);
  if (name !== undefined && stored?.name !== name)
    throw new Error(`the board on ${address} did not confirm its name. Check its cable and try again`);
  return { firmware, name: stored?.name };
}

/** `cockpit name`. */
export const nameTool = defineTool({
  name: "name",
  description: "shows or stores the name by which a board is found",
  needs: ["serial", "net"],
  commands: [
    {
      usage: "name <port> [name]",
      description: "show the name stored on a board, or store one",
      examples: [`name ${EXAMPLE_PORT}`, `name ${EXAMPLE_PORT} rpm`],
      async run([address = "", wanted], session) {
        const { name } = await nameBoard(session, address, wanted);
        if (wanted !== undefined) session.log.info(`stored on the board on ${address}`);
        else if (!name)
          session.log.info(`this board has no name yet. To store one: cockpit name ${shellWord(address)} NAME`);
        return name || undefined;
      },
    },
  ],
});
