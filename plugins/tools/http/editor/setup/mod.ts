// The calls of the welcome and of the Setup tab.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { v } from "cockpit";
import { findSims } from "cockpit/lib/tools";
import { type Asking, defineCall, NAME } from "../call.ts";
import { createRig } from "../saving/mod.ts";
import { findBoardAt, findBoards } from "./finding.ts";
import { firstRigText, importFiles, lookAtProfile } from "./first_rig.ts";
import { flash, reflash, storeName } from "./flashing.ts";
import { FILES, PLAN, SIM } from "./inputs.ts";
import { isSearched } from "./ports.ts";
import type { FoundBoard, Progress } from "./shapes.ts";
import { boardKinds, simChoices } from "./titles.ts";

const NOTHING = v.strictObject({});
/** The largest file that can be imported, in base64. */
const PROJECT_BYTES = 90 * 1024 * 1024;

export const SETUP_CALLS = {
  setupChoices: defineCall({
    input: NOTHING,
    run: async (_, { editor }) => ({
      sims: await simChoices(editor),
      boards: boardKinds(editor),
      /** A rig that was written by hand while the demo ran. */
      unusedRig: editor.runningRig() === undefined && existsSync(editor.rig) ? basename(editor.rig) : undefined,
    }),
  }),

  setupFindSims: defineCall({
    input: NOTHING,
    async run(_, { editor, signal, report }: Asking<string[]>) {
      const { name, link } = editor.cockpit.sim;
      const found = link.value.connected && name !== "demo" && name !== "desktop" ? [name] : [];
      // A second link to the running one might take the port that it sends to.
      await findSims({ ...editor, signal }, { except: name, onFound: (other) => found.push(other) && report(found) });
      return found;
    },
  }),

  setupFindBoards: defineCall({ input: NOTHING, run: (_, asking: Asking<FoundBoard[]>) => findBoards(asking) }),

  setupFindBoardAt: defineCall({
    input: v.strictObject({ address: NAME }),
    run: ({ address }, asking) => findBoardAt(address, asking),
  }),

  /** Without `flash`, it only stores the name. */
  setupPrepareBoard: defineCall({
    input: v.strictObject({ address: NAME, kind: NAME, name: NAME, flash: v.boolean() }),
    async run(job, asking: Asking<Progress>) {
      await (job.flash ? flash(job, asking) : storeName(asking.editor, job.address, job.name));
      return { isSearched: await isSearched(asking.editor, job.address) };
    },
  }),

  setupReflash: defineCall({
    input: v.strictObject({ id: NAME, address: v.optional(NAME) }),
    run: ({ id, address }, asking: Asking<Progress>) => reflash(id, address, asking),
  }),

  setupProfiles: defineCall({
    input: v.strictObject({ sim: NAME }),
    run: async ({ sim }, { editor }) => (await editor.profiles()).filter(({ sims }) => sims.includes(sim)),
  }),

  setupProfileBoards: defineCall({
    input: v.strictObject({ profile: NAME, sim: NAME }),
    run: async (wanted, { editor }) => (await lookAtProfile(editor, wanted)).boards,
  }),

  setupTryProject: defineCall({
    input: v.strictObject({ files: FILES, sim: SIM }),
    mostBytes: PROJECT_BYTES,
    run: async (project, { editor }) => (await importFiles(editor, project)).report,
  }),

  setupCreate: defineCall({
    input: PLAN,
    mostBytes: PROJECT_BYTES,
    run: async (plan, { editor }) => createRig(editor, await firstRigText(editor, plan), "Set up the cockpit"),
  }),
};
