import { command } from "../support/cockpit.ts";
import { button, encoder, from, on, output, project, send } from "../support/mobiflight_project.ts";

/** A hundred rows a board: lamps, windows with a sum, buttons and knobs with code. */
function row(at) {
  const options = { board: { Name: "Panel", Serial: `SN-${Math.floor(at / 100)}` } };
  const [name, variable] = [`D${at % 100}`, `L:VALUE_${at}`];
  if (at % 4 === 0) return output(`Lamp ${at}`, from.code(`(${variable})`), on.pin(name), options);
  if (at % 4 === 1)
    return output(`Window ${at}`, from.code(`(${variable})`), on.digits(name, [0, 1, 2]), {
      ...options,
      transform: "Round($/10,0)",
    });
  if (at % 4 === 2)
    return button(`Button ${at}`, name, { onPress: send.code(`(${variable}) ! (>${variable})`) }, options);
  return encoder(
    `Knob ${at}`,
    name,
    { onLeft: send.code(`(>H:DEC_${at})`), onRight: send.code(`(>H:INC_${at})`) },
    options,
  );
}

export async function* importRows() {
  for (const [count, target] of [
    [2000, "2 s"],
    [20_000, "ten times that"],
  ]) {
    const files = { "big.mfproj": project(Array.from({ length: count }, (_, at) => row(at))) };
    const start = performance.now();
    const { stdout, stderr } = await command(["import", "big.mfproj", "--json"], files);
    const seconds = (performance.now() - start) / 1000;
    if (stderr || JSON.parse(stdout).imported !== count) throw new Error(stderr + stdout.slice(0, 500));
    yield [
      `Importing a MobiFlight project of ${count.toLocaleString("en")} rows`,
      `${seconds.toFixed(1)} s`,
      "",
      target,
    ];
  }
}
