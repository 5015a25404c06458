/** `cockpit flash`. @module */
import { defineTool, EXAMPLE_PORT, type Session } from "cockpit";
import type { FlashRequest } from "./flash_board.ts";

/** @internal Flashes a board of a kind that `--kind` takes, names it, and says what it then has. */
export async function flashBoard(
  session: Session,
  { kind, ...request }: Omit<FlashRequest, "target"> & { readonly kind: string },
): Promise<string> {
  const [{ flashBoard }, { targetFor }] = await Promise.all([import("./flash_board.ts"), import("./targets.ts")]);
  return flashBoard(session, { ...request, target: targetFor(kind) });
}

export default defineTool({
  name: "flash",
  description: "puts Cockpit's firmware on a board, and names it",
  needs: ["serial", "net"],
  commands: [
    {
      usage: "flash <port> [name]",
      description: "put Cockpit's firmware on a board, and store its name",
      examples: [`flash ${EXAMPLE_PORT} rpm --profile hawk`, `flash ${EXAMPLE_PORT} main --kind nano`],
      flags: {
        kind: {
          usage: "--kind <kind>",
          description: "uno, nano, mega, leonardo, pro-micro, display-mega or yoke, if the cockpit does not say",
        },
        yes: { usage: "--yes", description: "replace other firmware without asking" },
      },
      run: async ([port = "", name], session) => (await import("./flash.ts")).flash(port, name, session),
    },
  ],
});
