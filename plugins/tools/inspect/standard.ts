// What `check` says of standard names.
import { type CockpitView, columns } from "cockpit";
import { namesOf } from "cockpit/lib/tools";

/** Comparing one name with all the standard ones takes half a millisecond. */
const MOST_COMPARED = 300;

/** A name that the simulator lacks. `device` is null for one that a rule, a named value or a profile's own code uses. */
interface Lack {
  readonly device: string | null;
  readonly name: string;
  readonly message: string;
}

/** A word with a slash in it, that follows no slash and no prefix. */
const LIKE_STANDARD = /(?<![\w/:.\]-])[a-z]+\d?(\/[\w-]+)+(?![\w/[])/gi;

const WORDS_ALONE = /^[a-z][a-z\d -]*$/;

export function lacksOf({ sim, devices }: CockpitView): Lack[] {
  const gaps = Map.groupBy(sim.standard?.gaps() ?? [], ({ name }) => name);
  if (gaps.size === 0) return [];
  const used = [...devices].flatMap(([device, view]) => namesOf(sim, view).map((name) => ({ device, name })));
  const elsewhere = [...gaps.keys()].filter((name) => !used.some((use) => use.name === name));
  const lacks = [...used, ...elsewhere.map((name) => ({ device: null, name }))].flatMap(({ device, name }) =>
    (gaps.get(name) ?? []).map(({ message }) => ({ device, name, message })),
  );
  return [...new Map(lacks.map((lack) => [`${lack.device} ${lack.message}`, lack])).values()];
}

export function lacksAsText(cockpit: CockpitView): string[] {
  const rows = lacksOf(cockpit).map(({ device, message }) => [device ?? "(elsewhere)", message]);
  const title =
    "Not in this simulator. To fill a gap, bind the aircraft's own name, or give the standard one an override";
  return rows.length > 0 ? [`${title}\n${columns(rows)}`] : [];
}

/** A simulator takes almost any name, so a misspelt standard name passes for one of its own. */
export function misspeltNames({ sim, devices, logic }: CockpitView): string[] {
  // Finding a place can mean parsing the whole rig again.
  const written: { place(): string; text: string; words?: string | undefined }[] = [
    ...[...devices.values()].flatMap((device) =>
      device.entries().map(({ key, formula, text, place }) => {
        // Words alone may be one of FlightGear's commands, such as "pause".
        const isWords =
          WORDS_ALONE.test(text) && (formula !== undefined || key === "sets" || sim.name === "simconnect");
        return { place, text, words: isWords ? text : undefined };
      }),
    ),
    ...[...logic.values].map(([name, { formula }]) => ({ place: () => `@${name}`, text: formula.text })),
    ...logic.rules.map(({ name, text }) => ({ place: () => name, text })),
  ];
  const names = written.flatMap(({ place, text, words }) =>
    (words ? [words] : (text.match(LIKE_STANDARD) ?? [])).map((name) => ({ place, name })),
  );
  return names
    .filter(({ name }) => !sim.standard?.entries.has(name))
    .slice(0, MOST_COMPARED)
    .flatMap(({ place, name }) => {
      const question = sim.standard?.doubt(name);
      const cure = `If it is the simulator's own, write "sim:${name}"`;
      return question ? `${place()}: "${name}" is not a standard name. ${question} ${cure}` : [];
    });
}
