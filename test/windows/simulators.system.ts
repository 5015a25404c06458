// Simulators on the same PC, found with no file edited.
import { expect, test } from "bun:test";
import { createSocket } from "node:dgram";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { folderWith, onCleanup } from "../support/cleanup.ts";
import { REFERENCE } from "../support/dcs.ts";
import { SimConnectServer } from "../support/simconnect_server.ts";
import { bunInWindows, commandInWindows, inWine, WINE, WindowsProcess, windowsPath } from "../support/wine.ts";
import { packets, XPlaneServer } from "../support/x_plane_server.ts";

async function readsN2(sim, place) {
  const watch = new WindowsProcess(["watch", "--sim", sim, "--json", "engine/n2"]);
  await watch.until(() => watch.stdout.includes('"value":60'));
  expect([watch.count(place), await watch.stop()]).toEqual([1, 0]);
}

async function setValue(key, name, text) {
  await inWine(WINE, "reg", "add", `HKCU\\Software\\${key}`, "/v", name, "/d", text, "/f");
  onCleanup(() => inWine(WINE, "reg", "delete", `HKCU\\Software\\${key}`, "/v", name, "/f"));
}

test("SimConnect is found on its named pipe", async () => {
  const { port } = await new SimConnectServer().start();
  const folder = folderWith({
    "pipe.ts": `import { connect, createServer } from "node:net";
      createServer((pipe) => pipe.pipe(connect(${port}, "127.0.0.1")).pipe(pipe))
        .listen(String.raw\`\\\\.\\pipe\\Microsoft Flight Simulator\\SimConnect\`, () => console.log("up"));`,
  });
  const pipe = bunInWindows(join(folder, "pipe.ts"));
  await pipe.until(() => pipe.stdout.includes("up"));
  await readsN2("simconnect", "pipe\\Microsoft Flight Simulator");
});

test("FSX is found on the port that it noted in the registry", async () => {
  const { port } = await new SimConnectServer().start();
  await setValue("Microsoft\\Microsoft Games\\Flight Simulator", "SimConnect_Port_IPv4", String(port));
  await readsN2("simconnect", `127.0.0.1:${port}`);
});

test("X-Plane is found by its beacon", async () => {
  const server = await new XPlaneServer({ "sim/cockpit2/engine/indicators/N2_percent[0]": 60 }).start();
  const socket = createSocket("udp4");
  await new Promise((bound) => socket.bind(0, "127.0.0.1", bound));
  socket.setMulticastInterface("127.0.0.1");
  const timer = setInterval(() => socket.send(packets.beacon({ port: server.port }), 49707, "239.255.1.1"), 100);
  onCleanup(() => socket.close(clearInterval(timer)));
  await readsN2("x-plane", "X-Plane 12 on SIMPC");
});

test("DCS-BIOS's folder is found under a Saved Games that has been moved", async () => {
  const moved = join(folderWith(), "Jeux enregistrés");
  for (const [name, text] of Object.entries(REFERENCE).filter(([name]) => name.endsWith(".json"))) {
    const path = join(moved, "DCS.openbeta/Scripts/DCS-BIOS/doc/json", name.split("/").at(-1));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  const folders = "Microsoft\\Windows\\CurrentVersion\\Explorer\\User Shell Folders";
  await setValue(folders, "{4C5C32FF-BB9D-43B0-B5B4-2D72E54EAAA4}", windowsPath(moved));
  expect((await commandInWindows(["list", "--sim", "dcs", "warning"])).stdout).toContain("Kite, Panel: Warning light");
});
