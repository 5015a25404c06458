// What befalls simulators and their links. Each fault lasts for as long as its function runs.
import { XPlaneWeb } from "./x_plane_web.ts";

export const SIM_FAULTS = {
  async "a half-open link to the simulator"({ sim, random, holdToEnd }) {
    sim.proxy.freeze();
    await holdToEnd(random(100, 900));
    sim.proxy.thaw();
  },
  async "simulator restart"({ sim, boards, isSafe, until }) {
    await sim.stop();
    await until(() => Object.values(boards).every(isSafe));
    await sim.start();
  },
  async "lost, doubled and reordered datagrams"({ sim, random, hold }) {
    const { server } = sim;
    let late;
    server.send = (...datagram) => {
      const send = (which) => which && Object.getPrototypeOf(server).send.apply(server, which);
      const fate = random(0, 3);
      if (fate === 0) late = datagram;
      else for (const which of [[], [datagram, datagram], [datagram, late]][fate - 1]) send(which);
    };
    await hold(random(100, 900));
    delete server.send;
  },
  async "another flight, with its switches the other way"({ sim, boards, wanted, isSafe, until }) {
    await sim.loadFlight(async () => {
      await until(() => Object.values(boards).every(isSafe));
      for (const name of ["lever", "beacon"]) sim.set(name, 1 - wanted[name]);
    });
  },
  async "the Web API restarts"({ sim: { server }, random, holdToEnd }) {
    const { commands, port } = server.web;
    await server.web.stop();
    await holdToEnd(random(20, 600));
    server.web = new XPlaneWeb(server, commands, port);
  },
  async "the WASM module stops"({ sim, mobiflights, random, holdToEnd, until }) {
    sim.module.stopped = true;
    await holdToEnd(random(100, 900));
    // Now and then for so long that it is given up.
    if (random(0, 7) === 0) await until(() => mobiflights.plugged.device("Steady").value === 0);
    sim.module.stopped = false;
  },
  async "the connection is cut, and the WASM module keeps its lists"({ sim, random, hold }) {
    sim.server.cut();
    await hold(random(20, 200));
  },
};

/** The faults that only some simulators' links can have. */
export const ONLY_ON = {
  "a half-open link to the simulator": ["flightgear", "msfs", "x-plane's web api"],
  "lost, doubled and reordered datagrams": ["x-plane", "x-plane's web api"],
  "the Web API restarts": ["x-plane's web api"],
  "the WASM module stops": ["msfs"],
  "the connection is cut, and the WASM module keeps its lists": ["msfs"],
};
