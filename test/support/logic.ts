import { fly, rig } from "./cockpit.ts";

/** A rig on a virtual Mega. `devices` has each one's inline table, less its board. */
export const rigWith = (sim, devices, more = "") =>
  `${sim}\nboards.main = { kind = "mega", port = "virtual" }\n[devices]\n${Object.entries(devices)
    .map(([id, keys]) => `${id} = { board = "main", ${keys} }`)
    .join("\n")}\n${more}`;

/** Runs a rig, once it is connected. `click` presses a button and lets it go. */
export async function running(text, files = {}, flags = []) {
  const cockpit = fly(flags, { ...files, ...rig(text) });
  await cockpit.connected();
  const move = async (id, value) => {
    await cockpit.post(id, value);
    await cockpit.reaches(({ devices }) => devices[id].value === value);
  };
  async function click(id) {
    await move(id, true);
    await move(id, false);
  }
  return { cockpit, move, click };
}
