// What befalls boards and USB devices. Each fault lasts for as long as its function runs.

export const BOARD_FAULTS = {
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
  async "a board that stops reading"({ pick, boards, random, holdToEnd, isSafe, until }) {
    const board = pick(Object.values(boards));
    board.tamper = { toBoard: () => new Uint8Array() };
    await holdToEnd(random(100, 700));
    // Now and then for so long that its own watchdog must act.
    if (random(0, 3) === 0) await until(() => isSafe(board));
    board.tamper = {};
  },
  async "a half-open link to a board"({ bridges, boards, random, holdToEnd, isSafe, until }) {
    bridges.far.freeze();
    await holdToEnd(random(100, 700));
    if (random(0, 3) === 0) await until(() => isSafe(boards.far));
    bridges.far.thaw();
  },
  async "a MobiFlight board is pulled and replugged"({ mobiflights: { plugged }, random, hold }) {
    await plugged.unplug();
    await hold(random(20, 400));
    plugged.plug(plugged.pty.path);
  },
  async "a MobiFlight board and an Uno swap ports"({ mobiflights: { plugged }, boards, pick, random, hold }) {
    const uno = pick([boards.left, boards.right]);
    const paths = [uno.pty.path, plugged.pty.path];
    await Promise.all([uno.pty.unplug(), plugged.unplug()]);
    await hold(random(20, 200));
    plugged.plug(paths[0]);
    uno.plug(paths[1]).chip.reset();
  },
  async "a MobiFlight board restarts"({ mobiflights, pick, random, hold }) {
    await hold(random(0, 40));
    pick(Object.values(mobiflights)).restart();
  },
  async "a MobiFlight board hangs"({ mobiflights, pick, random, holdToEnd }) {
    const board = pick(Object.values(mobiflights));
    const unread = [];
    board.receive = (bytes) => unread.push(...bytes);
    await holdToEnd(random(100, 900));
    delete board.receive;
    board.receive(unread);
  },
  async "a half-open link to a MobiFlight board"({ bridges, random, holdToEnd }) {
    bridges.bridged.freeze();
    await holdToEnd(random(100, 900));
    bridges.bridged.thaw();
  },
  async "MobiFlight boards fall asleep, as the computer does"({ mobiflights, cockpit, hold }) {
    cockpit.process.kill("SIGSTOP");
    await hold(50);
    for (const board of Object.values(mobiflights)) board.pass(60);
    cockpit.process.kill("SIGUSR1");
    cockpit.process.kill("SIGCONT");
  },
  async "a USB device is pulled and replugged"({ usb, pick, random, hold }) {
    const device = pick(Object.values(usb));
    device.unplug();
    await hold(random(20, 400));
    device.plug(device.path);
  },
  async "a USB hub drops out, and its devices swap paths"({ usb: { multi, box }, random, hold }) {
    const paths = [box.path, multi.path];
    for (const device of [multi, box]) device.unplug();
    await hold(random(20, 200));
    for (const [index, device] of [multi, box].entries()) device.plug(paths[index]);
  },
  async "USB devices refuse writes"({ usb, random, holdToEnd }) {
    for (const device of Object.values(usb)) device.stall(true);
    await holdToEnd(random(100, 600));
    for (const device of Object.values(usb)) device.stall(false);
  },
};
