import { readdir, readFile, readlink } from "node:fs/promises";

async function holds(pid: string, device: string): Promise<boolean> {
  const descriptors = await readdir(`/proc/${pid}/fd`).catch(() => []);
  const targets = await Promise.all(descriptors.map((fd) => readlink(`/proc/${pid}/fd/${fd}`).catch(() => "")));
  return targets.includes(device);
}

/** Names another process that has the device open. Only root can see other users' processes. */
export async function findHolder(device: string): Promise<string | undefined> {
  const entries = await readdir("/proc").catch(() => []);
  for (const pid of entries.filter((entry) => /^\d+$/.test(entry) && Number(entry) !== process.pid)) {
    if (!(await holds(pid, device))) continue;
    const name = await readFile(`/proc/${pid}/comm`, "utf8").catch(() => "a program");
    return `${name.trim()} (process ${pid})`;
  }
  return undefined;
}
