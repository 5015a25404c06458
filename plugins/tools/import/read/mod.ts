// Reads MobiFlight's files into one project. It touches no disk, so files may as well come from a browser.
import type { BoardFile, Page, Project } from "../project.ts";
import { boardFileOf } from "./board_file.ts";
import { Fields } from "./fields.ts";
import { baseName, refuse, type SourceFile, textOf, titleOf } from "./file.ts";
import { parseJson } from "./json.ts";
import { itemsOfMcc } from "./mcc.ts";
import { rowOf } from "./row.ts";
import { parseXml } from "./xml.ts";

export { LARGEST_FILE, type SourceFile } from "./file.ts";

/** Fetches a file that a project names, from the folder that the project is in. */
type Neighbour = (name: string, beside: SourceFile) => SourceFile | undefined;

/** A page of a project, whose rows are kept in another file. */
interface LinkedPage {
  readonly title: string;
  readonly link: string;
}

interface Content {
  readonly pages: readonly (Page | LinkedPage)[];
  readonly boardFile?: BoardFile;
  readonly warning?: string | undefined;
}

const NEWEST_VERSION = "0.11";
const WANTED = "Give the .mfproj or .mcc file that MobiFlight saved, or a board's .mfmc file.";

export function readProject(files: readonly SourceFile[], neighbour?: Neighbour): Project {
  const contents = new Map(files.map((file) => [file, contentOf(file)]));
  const linked = new Set<SourceFile>();

  const follow = (page: Page | LinkedPage, project: SourceFile): Page => {
    if (!("link" in page)) return page;
    const isIt = (file: SourceFile): boolean => baseName(file.name).toLowerCase() === page.link.toLowerCase();
    const file = files.find(isIt) ?? (/^\.*$/.test(page.link) ? undefined : neighbour?.(page.link, project));
    const cause = `keeps the rows of "${page.title}" in the file "${page.link}"`;
    if (!file) refuse(project, `${cause}, which is missing. Put it beside the project, or give it too.`);
    const [target, ...more] = (contents.get(file) ?? contentOf(file)).pages;
    if (!target || "link" in target || more.length > 0)
      refuse(project, `${cause}, which is not a file of rows. Open the project in MobiFlight, and save it again.`);
    linked.add(file);
    return { title: page.title, rows: target.rows };
  };

  const pages = [...contents].map(([file, content]) => ({ file, of: content.pages.map((page) => follow(page, file)) }));
  return {
    pages: pages.flatMap(({ file, of }) => (linked.has(file) ? [] : of)),
    boardFiles: [...contents.values()].flatMap((content) => content.boardFile ?? []),
    warnings: [...contents.values()].flatMap((content) => content.warning ?? []),
  };
}

/** The content tells the form, not the name: an .mcc file may hold JSON. */
function contentOf(file: SourceFile): Content {
  const text = textOf(file);
  if (/^\s*</.test(text)) return xmlContent(file, text);
  if (/^\s*(\{|\[\s*[[{"\]])/.test(text)) return jsonContent(file, text);
  const isRig = /\.toml$/i.test(file.name);
  return refuse(file, `is ${isRig ? "a rig or another TOML file" : "text"}, and not a MobiFlight file. ${WANTED}`);
}

function xmlContent(file: SourceFile, text: string): Content {
  const root = parseXml(file, text);
  if (root.name === "Config") return { pages: [], boardFile: boardFileOf(file, root) };
  if (!/^(Mobiflight|Arcaze\w*)Connector$/i.test(root.name))
    refuse(file, `is XML that starts with <${root.name.slice(0, 40)}>, and not a MobiFlight file. ${WANTED}`);
  return { pages: [{ title: titleOf(file), rows: itemsOfMcc(root).map(rowOf) }] };
}

function jsonContent(file: SourceFile, text: string): Content {
  const damaged = (problem: string): never => refuse(file, `is damaged: ${problem}. Save it again from MobiFlight.`);
  const project = new Fields(parseJson(file, text), damaged);
  if (!project.has("ConfigFiles") && !project.has("ConfigItems"))
    refuse(file, `is JSON with no "ConfigFiles" in it, and not a MobiFlight project. ${WANTED}`);

  const pages = (project.has("ConfigFiles") ? project.children("ConfigFiles") : [project]).map((page) => {
    const [items, link] = [page.list("ConfigItems"), baseName(page.text("FileName"))];
    const title = page.text("Label") || titleOf(file);
    const isLinked = page !== project && !page.flag("EmbedContent") && link !== "";
    return isLinked && items.length === 0 ? { title, link } : { title, rows: items.map(rowOf) };
  });

  const version = project.text("_version").slice(0, 20);
  const isNewer = version.replace(/(\.0)+$/, "").localeCompare(NEWEST_VERSION, "en", { numeric: true }) > 0;
  const warning =
    `${file.name} is from a newer MobiFlight (project version ${version}; Cockpit knows up to ${NEWEST_VERSION}). ` +
    "Settings that are new in it may be missed, so try each device.";
  return { pages, warning: isNewer ? warning : undefined };
}
