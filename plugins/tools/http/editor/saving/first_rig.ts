import { RigFile, rigText } from "cockpit/rig";
import type { Saving } from "../../saving_host.ts";

/** A first rig, for a cockpit that runs without one. It names the virtual boards, which would otherwise turn real. */
export function firstRig({ cockpit, flags, rig }: Saving): RigFile {
  const { profile, folder, sim } = cockpit;
  const { host, port } = flags.sim?.includes("=") ? sim.options : ({} as Record<string, unknown>);
  const boards = [...cockpit.declared().boards].filter(([, { enabled }]) => enabled);
  const text = rigText({
    profile: /[/\\]/.test(flags.profile ?? "") ? folder : profile,
    sim: { options: { use: sim.name, host, port } },
    boards: new Map(boards.map(([name, { settings }]) => [name, { options: { port: settings.port } }])),
  });
  return new RigFile(rig, Buffer.from(text));
}
