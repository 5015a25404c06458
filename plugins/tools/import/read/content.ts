// Tells what kind of file one is, and reads it.
import type { BoardFile, Page, Row } from "../project.ts";
import { boardFileOf } from "./board_file.ts";
import { Fields } from "./fields.ts";
import { baseName, refuse, type SourceFile, textOf, titleOf } from "./file.ts";
import { parseJson } from "./json.ts";
import { itemsOfMcc } from "./mcc.ts";
import { rowOf } from "./row.ts";
import { parseXml } from "./xml.ts";

export interface PageInFile extends Page {
  /** The name of another file that holds its rows, or empty. */
  readonly link: string;
}

export interface Content {
  readonly pages: readonly PageInFile[];
  readonly boardFile?: BoardFile;
  readonly warning?: string | undefined;
}

const MOST_ROWS = 50_000;
const NEWEST_VERSION = "0.11";
const WANTED = "Give the .mfproj or .mcc file that MobiFlight saved, or a board's .mfmc file.";

/** The content tells the form, not the name: an .mcc file may hold JSON. */
export function contentOf(file: SourceFile): Content {
  const text = textOf(file);
  if (/^\s*<(!doctype )?html/i.test(text))
    refuse(file, "is a web page, and not a MobiFlight file. Download the file itself: on GitHub, with Raw.");
  if (/^\s*</.test(text)) return xmlContent(file, text);
  if (/^\s*(\{|\[\s*[[{"\]])/.test(text)) return jsonContent(file, text);
  const isRig = /\.toml$/i.test(file.name);
  return refuse(file, `is ${isRig ? "a rig or another TOML file" : "text"}, and not a MobiFlight file. ${WANTED}`);
}

function rowReader(file: SourceFile): (item: unknown) => Row {
  let count = 0;
  return (item) => {
    if (++count > MOST_ROWS)
      refuse(
        file,
        `has over ${MOST_ROWS.toLocaleString("en")} rows, the most that can be imported. Split it in MobiFlight.`,
      );
    return rowOf(item);
  };
}

function xmlContent(file: SourceFile, text: string): Content {
  const root = parseXml(file, text);
  if (root.name === "Config") return { pages: [], boardFile: boardFileOf(file, root) };
  if (!/^(Mobiflight|Arcaze\w*)Connector$/i.test(root.name))
    refuse(file, `is XML that starts with <${root.name.slice(0, 40)}>, and not a MobiFlight file. ${WANTED}`);
  return { pages: [{ title: titleOf(file), rows: Array.from(itemsOfMcc(root), rowReader(file)), link: "" }] };
}

function jsonContent(file: SourceFile, text: string): Content {
  const damaged = (problem: string): never => refuse(file, `is damaged: ${problem}. Save it again from MobiFlight.`);
  const project = new Fields(parseJson(file, text), damaged);
  if (!project.has("ConfigFiles") && !project.has("ConfigItems"))
    refuse(file, `is JSON with no "ConfigFiles" in it, and not a MobiFlight project. ${WANTED}`);

  const readRow = rowReader(file);
  const pages = (project.has("ConfigFiles") ? project.children("ConfigFiles") : [project]).map((page) => {
    const isLinked = page !== project && !page.flag("EmbedContent");
    return {
      title: page.text("Label") || titleOf(file),
      rows: page.list("ConfigItems").map(readRow),
      link: isLinked ? baseName(page.text("FileName")) : "",
    };
  });

  const version = project.text("_version").slice(0, 20);
  const isNewer = version.replace(/(\.0)+$/, "").localeCompare(NEWEST_VERSION, "en", { numeric: true }) > 0;
  const warning =
    `${file.name} is from a newer MobiFlight (project version ${version}; Cockpit knows up to ${NEWEST_VERSION}). ` +
    "Settings that are new in it may be missed, so try each device.";
  return { pages, warning: isNewer ? warning : undefined };
}
