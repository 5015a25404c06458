// Run under Wine, never on a real PC.
import { once } from "node:events";
import type { BackEnd } from "../back_end.ts";
import { WindowsDevice } from "./device.ts";
import { explain } from "./errors.ts";
import { describePort, isBluetooth, type ListedPort, PortSearch, plainName } from "./search.ts";
import { listPorts } from "./setup_api.ts";
import { createFile, INVALID_HANDLE, kernel32, type Opened } from "./win32.ts";

const search = new PortSearch();

const listed = (name: string): ListedPort[] => listPorts().filter((port) => port.name === name);

/** Opening a Bluetooth port waits seconds for its device, which would hold up the whole cockpit. */
async function createFileInWorker(name: string): Promise<Opened> {
  const { Worker } = await import("node:worker_threads");
  const [opened] = await once(
    new Worker(new URL("./open_worker.ts", import.meta.url), { workerData: name }),
    "message",
  );
  return opened;
}

export const backEnd: BackEnd = {
  async open(address) {
    const name = plainName(address);
    const bluetooth = listed(name).some(isBluetooth);
    const { handle, error } = bluetooth ? await createFileInWorker(name) : createFile(name);
    if (handle === INVALID_HANDLE) throw explain(name, error, bluetooth);
    try {
      return new WindowsDevice(name, handle);
    } catch (failure) {
      kernel32.CloseHandle(handle);
      throw failure;
    }
  },
  search: async (patterns, excluded) => search.find(listPorts(), patterns, excluded),
  describe: async (address) => listed(plainName(address)).map(describePort)[0] ?? {},
};
