// Reads MobiFlight's files into one project. It touches no disk, so files may as well come from a browser.
import type { Page, Project } from "../project.ts";
import { contentOf, type PageInFile } from "./content.ts";
import { baseName, encodingWarning, refuse, type SourceFile } from "./file.ts";

export { LARGEST_FILE, type SourceFile } from "./file.ts";

/** Fetches a file that a project names, from the folder that the project is in. The name has no folder in it. */
type Neighbour = (name: string, beside: SourceFile) => SourceFile | undefined;

interface FileOfPages {
  readonly file: SourceFile;
  readonly pages: readonly Page[];
}

export function readProject(files: readonly SourceFile[], neighbour?: Neighbour): Project {
  const contents = new Map(files.map((file) => [file, contentOf(file)]));
  const linked = new Set<SourceFile>();

  const follow = ({ title, rows, link }: PageInFile, project: SourceFile): Page => {
    if (/^\.*$/.test(link)) return { title, rows };
    const isIt = (file: SourceFile): boolean => baseName(file.name).toLowerCase() === link.toLowerCase();
    const file = files.find(isIt) ?? neighbour?.(link, project);
    // A project also holds the rows that such a file had when it was last saved.
    if ((!file || file === project) && rows.length > 0) return { title, rows };
    const cause = `keeps the rows of "${title}" in the file "${link}"`;
    if (!file) refuse(project, `${cause}, which is missing. Put it beside the project, or give it too.`);
    const [page, ...more] = (contents.get(file) ?? contentOf(file)).pages;
    if (page?.link !== "" || more.length > 0)
      refuse(project, `${cause}, which is not a file of rows. Open the project in MobiFlight, and save it again.`);
    linked.add(file);
    return { title, rows: page.rows };
  };

  const read = [...contents]
    .map(([file, { pages }]) => ({ file, pages: pages.map((page) => follow(page, file)) }))
    .filter(({ file }) => !linked.has(file));
  return {
    pages: read.flatMap(({ pages }) => pages),
    boardFiles: [...contents.values()].flatMap(({ boardFile }) => boardFile ?? []),
    warnings: [
      ...[...new Set([...files, ...linked])].flatMap((file) => encodingWarning(file) ?? []),
      ...[...contents.values()].flatMap(({ warning }) => warning ?? []),
      ...copiesAmong(read),
    ],
  };
}

/** A project given with its backup, or with the .mcc file that it was made from, would send each command twice. */
function copiesAmong(read: readonly FileOfPages[]): string[] {
  const firstSeenIn = new Map<string, SourceFile>();
  return read.flatMap(({ file, pages }) => {
    const rows = pages.flatMap((page) => page.rows).filter(({ active, guid }) => active && guid !== "");
    const originals = rows.flatMap(({ guid }) => firstSeenIn.get(guid) ?? []);
    for (const { guid } of rows) firstSeenIn.set(guid, firstSeenIn.get(guid) ?? file);
    if (originals.length <= rows.length / 2) return [];
    return (
      `${file.name} repeats ${originals.length} of the rows in ${originals[0]?.name}, so they would act twice. ` +
      "If it is a backup, or for another aircraft, import it on its own."
    );
  });
}
