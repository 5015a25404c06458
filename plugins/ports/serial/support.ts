import type { BackEnd } from "./back_end.ts";

/** Each back end opens its system's libraries as it loads, so only one may be imported. */
const LOADERS: Readonly<Record<string, () => Promise<{ backEnd: BackEnd }>>> = {
  linux: () => import("./linux/back_end.ts"),
  win32: () => import("./windows/back_end.ts"),
  darwin: () => import("./macos/back_end.ts"),
};

interface System {
  readonly platform: string;
  readonly arch: string;
}

function loaderFor(address: string | undefined, { platform, arch }: System): () => Promise<{ backEnd: BackEnd }> {
  const loader = LOADERS[platform];
  if (loader && ["x64", "arm64"].includes(arch)) return loader;
  const what = address === undefined ? "no board can be searched for" : `${address} cannot be opened`;
  throw new Error(
    `${what}: serial ports work only on 64-bit Linux, Windows and macOS. Share the port with a serial-to-TCP bridge, and give the board's port as tcp://HOST:PORT`,
  );
}

/** Throws unless this system can open the port, or search for one when no address is given. */
export function checkSupport(address: string | undefined, system: System): void {
  loaderFor(address, system);
  if (address === undefined || address.includes("/") !== (system.platform === "win32")) return;
  if (system.platform === "win32")
    throw new Error(
      `${address} is a name for Linux or macOS. On Windows a port is written like COM3; Device Manager shows them under Ports. Or leave the port out, to find the board by its name`,
    );
  const cure =
    system.platform === "darwin"
      ? "On macOS a port is a path such as /dev/cu.usbmodem1101; ls /dev/cu.* shows them"
      : "On Linux a port is a path such as /dev/ttyACM0; ls /dev/serial/by-id shows them";
  throw new Error(`${address} is a Windows name. ${cure}`);
}

/** This system's back end, if it can open the port. */
export async function loadBackEnd(address?: string): Promise<BackEnd> {
  checkSupport(address, process);
  return (await loaderFor(address, process)()).backEnd;
}
