import { join } from "node:path";
import { ROOT } from "../support/data.ts";

const COUNT = 20_000;
const QUERIES = ["landing light", "apu start", "a", "com 1 standby", "nothing like it"];

/** Each in a process of its own, since a command gets no warm-up. */
function coldMilliseconds(query) {
  const script = `import { search } from ${JSON.stringify(join(ROOT, "runtime/api/search.ts"))};
    import { LIST } from ${JSON.stringify(join(ROOT, "plugins/names/list.ts"))};
    const list = Object.entries(LIST);
    const entries = Array.from({ length: ${COUNT} }, (_, at) => {
      const [name, { description }] = list[at % list.length];
      return { name: "vendor/aircraft" + Math.floor(at / list.length) + "/" + name, description: description + " " + at };
    });
    const start = performance.now();
    search(${JSON.stringify(query)}, entries);
    console.log(performance.now() - start);`;
  return Number(Bun.spawnSync([process.execPath, "-e", script]).stdout);
}

export function* searchRows() {
  const times = QUERIES.map(coldMilliseconds).sort((a, b) => a - b);
  yield [
    "A first search of 20,000 names",
    `${times[2].toFixed(0)} ms median, ${times.at(-1).toFixed(0)} ms worst`,
    "",
    "100 ms",
  ];
}
