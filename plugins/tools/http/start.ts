import type { CommandSession } from "cockpit";
import { COCKPIT, hasCockpit, until } from "cockpit/lib/tools";
import { claimStart, knock } from "./browser.ts";
import { markDemo } from "./demo.ts";

/** A first start on a slow disk, behind a virus scanner. */
const DASHBOARD_MS = 30_000;
const FIRST_PROFILE = "hawk";

/** `cockpit start`, which a double-click runs, and a plain `cockpit` that has no rig. */
export async function start(session: CommandSession): Promise<string | undefined> {
  const { rig, options, signal, log } = session;
  const isWindows = process.platform === "win32";
  const wantsBrowser = isWindows && options.browser !== false;
  const openDashboard = (): Promise<unknown> => until(() => knock(rig), DASHBOARD_MS, signal);

  const isFirst = !isWindows || claimStart(rig);
  if (!isFirst && wantsBrowser) await openDashboard();
  // One that was started by a plain `cockpit` has made no claim, but answers a knock.
  if (!isFirst || (wantsBrowser && (await knock(rig)))) return "Cockpit is running already.";

  const isNew = !hasCockpit(session);
  if (isNew)
    log.info(
      `there is no ${rig} yet, so this is a demo. To set up your own cockpit, open the panel's link below in a browser. Or run ${COCKPIT} init, and then start Cockpit again`,
    );
  // A rig that is written by hand meanwhile is not taken up, or its real boards would get the demo's wiring.
  const cockpit = await session.assemble(isNew ? { profile: FIRST_PROFILE, rig: null } : {});
  if (isNew) markDemo(cockpit, session);
  if (wantsBrowser) void openDashboard();
  await cockpit.run(signal);
  return undefined;
}
