import { fly, rig } from "./cockpit.ts";

/** It refuses each name that begins with "bad", and does what is written in the file `order`. */
const PLUGIN = `import { readFileSync } from "node:fs";
import { defineSim } from "cockpit";
let last = readFileSync("order", "utf8");
export default defineSim({
  name: "faulty", description: "", api() {}, valueName: (name) => name, command: (name) => ({ name }),
  async connect(session) {
    const values = new Map();
    const judge = (name) => name.startsWith("bad") && !last.includes("accept") && session.refused(name, "there is no such name");
    session.ready("up");
    session.onValue((name, set) => {
      values.set(name, set);
      if (name === "speed") set(250);
      judge(name);
    });
    for (const { name } of session.commands) judge(name);
    session.every(20, () => {
      const order = readFileSync("order", "utf8");
      if (order === last || order === "") return;
      last = order;
      const [word, ...rest] = order.split(" ");
      if (word === "send") values.get("bad-value")(1);
      else if (word === "restart") session.lose("restarted");
      else session.log[word](rest.join(" "));
    });
  },
});`;

export const RIG = `sim.use = "faulty"
boards.main.port = "virtual"
[devices]
green = { kind = "lamp", board = "main", pin = 2, shows = "speed", power = "bad-value", label = "LOW\\nFUEL" }
needle = { kind = "servo", board = "main", pin = 3, shows = "bad-value" }
horn = { kind = "button", board = "main", pin = 4, press = "bad-command" }
lever = { kind = "toggle", board = "main", pin = 5, sets = "bad-control" }
sound = { kind = "lamp", board = "main", pin = 6, shows = "speed" }
`;

export const flyFaulty = (order = "", text = RIG) => fly([], { ...rig(text), "plugins/faulty/mod.ts": PLUGIN, order });
