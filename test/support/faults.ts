// What a cockpit does to its computer. Each fault lasts for as long as its function runs.
import { join } from "node:path";
import { ROOT } from "./data.ts";

const SAVER = `import { readTable, saveOptions } from "${ROOT}/runtime/rig/mod.ts";
const [path, table] = [process.argv.at(-1), ["devices", "lever"]];
for (let turn = 0; ; turn++) {
  await saveOptions(path, { table, options: { label: "turn " + turn }, before: readTable(path, table) });
  if (turn === 0) console.log("saving");
}`;

export const FAULTS = {
  async "pull and replug"({ pick, random, boards, hold }) {
    const board = pick([boards.left, boards.right]);
    await board.pty.unplug();
    board.chip.reset();
    await hold(random(20, 400));
    board.plug(board.pty.path);
  },
  async "swapped ports"({ boards: { left, right }, random, hold }) {
    const paths = [right.pty.path, left.pty.path];
    await Promise.all([left, right].map(({ pty }) => pty.unplug()));
    await hold(random(20, 200));
    for (const [index, board] of [left, right].entries()) board.plug(paths[index]).chip.reset();
  },
  async "reset in mid-message"({ pick, boards, random, until, stir }) {
    const board = pick(Object.values(boards));
    let left = random(1, 6);
    const way = pick(["fromBoard", "toBoard"]);
    board.tamper[way] = (bytes) => {
      if (bytes.length < left) {
        left -= bytes.length;
        return bytes;
      }
      board.tamper = {};
      board.chip.reset();
      return bytes.subarray(0, left);
    };
    stir();
    await until(() => !board.tamper[way]);
  },
  async "line noise"({ pick, boards, random, hold }) {
    const board = pick(Object.values(boards));
    const mangle = (bytes) =>
      Uint8Array.from(
        [...bytes].flatMap(
          (byte) => [[byte ^ (1 << random(0, 7))], [], [byte, random(0, 255)]][random(0, 14)] ?? [byte],
        ),
      );
    // With well-formed reports that throw every switch, turn the encoder and reset the board.
    const forged = [[0x90, 0, 0], [0x90, 0x7f, 1], [0xf0, 0x0c, 0x20, 0, 9, 0, 0xf7], [0xff], [0x91, 0x7f, 1]];
    const burst = () =>
      Uint8Array.from([...pick(forged), ...Array.from({ length: random(0, 12) }, () => random(0, 255))]);
    board.tamper = { fromBoard: mangle, toBoard: mangle };
    const timer = setInterval(() => {
      board.toHost(burst());
      board.chip.line.receive(burst());
    }, 10);
    await hold(random(30, 600));
    clearInterval(timer);
    board.tamper = {};
  },
  async "a board that stops reading"({ pick, boards, random, hold, isSafe, until }) {
    const board = pick(Object.values(boards));
    board.tamper = { toBoard: () => new Uint8Array() };
    await hold(random(100, 700));
    // Now and then for so long that its own watchdog must act.
    if (random(0, 3) === 0) await until(() => isSafe(board));
    board.tamper = {};
  },
  async "a half-open link to a board"({ bridge, boards, random, hold, isSafe, until }) {
    bridge.freeze();
    await hold(random(100, 700));
    if (random(0, 3) === 0) await until(() => isSafe(boards.far));
    bridge.thaw();
  },
  async "a half-open link to the simulator"({ sim, random, hold }) {
    sim.proxy.freeze();
    await hold(random(100, 900));
    sim.proxy.thaw();
  },
  async "simulator restart"({ sim, boards, isSafe, until }) {
    await sim.server.stop();
    await until(() => Object.values(boards).every(isSafe));
    await sim.server.start();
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
  async "a clock that jumps"({ cockpit, hold }) {
    cockpit.process.kill("SIGUSR1");
    await hold(50);
  },
  async "a stall"({ cockpit, random, hold }) {
    cockpit.process.kill("SIGSTOP");
    await hold(random(0, 3) === 0 ? 2300 : 200);
    cockpit.process.kill("SIGCONT");
  },
  async "a plugin that throws"({ cockpit, hold }) {
    cockpit.process.kill("SIGALRM");
    await hold(50);
  },
  async "SIGKILL during a rig save"({ cockpit, random }) {
    const saver = Bun.spawn([process.execPath, "-e", SAVER, join(cockpit.cwd, "cockpit.toml")], { cwd: ROOT });
    await saver.stdout.getReader().read();
    await Bun.sleep(random(0, 200) / 10);
    saver.kill("SIGKILL");
    await saver.exited;
  },
};

/** The faults that only one simulator's link can have. */
export const ONLY_ON = {
  "a half-open link to the simulator": "flightgear",
  "lost, doubled and reordered datagrams": "x-plane",
};

/** A drop-in that jumps the clock on one signal, and on another fails in every way that a plugin can. */
export const SABOTEUR = `import { defineTool, effect, signal } from "cockpit";
export default defineTool({ name: "saboteur", description: "", followsReloads: true, start({ cockpit }) {
  const Real = Date;
  let [offset, way] = [0, 1];
  globalThis.Date = class extends Real {
    constructor(...given) { super(...(given.length > 0 ? given : [Real.now() + offset])); }
    static now() { return Real.now() + offset; }
  };
  process.on("SIGUSR1", () => { offset += (way = -way) * 3e10 + 3.6e6; });
  process.on("SIGALRM", () => {
    Promise.reject(new Error("in a promise"));
    let first = true;
    const stop = effect(() => {
      for (const { value } of cockpit.devices.values()) value();
      if (!first) throw new Error("in an effect, as a value changes");
      first = false;
    });
    setTimeout(stop, 2000);
    throw new Error("in a callback");
  });
} });`;
