// Parses XML with Bun's own parser, and gives errors for the builder.
import { messageOf } from "cockpit";
import { excerpt, lineAt, refuse, refuseCutShort, refuseDamaged, type SourceFile } from "./file.ts";

export type XmlElement = Bun.XML.Node;

/** XML forbids these, but .NET writes them for a control character that was pasted into a setting. */
const CONTROL_CHARACTER = /&#x([0-8BCEF]|1[\dA-F]);/g;

export function parseXml(file: SourceFile, text: string): XmlElement {
  // Entities can be declared nowhere else, so with this refused none is ever expanded.
  const doctype = text.indexOf("<!DOCTYPE");
  if (doctype >= 0)
    refuse(file, `has a DOCTYPE in line ${lineAt(text, doctype)}, which no MobiFlight file has. Take it out.`);
  // The declaration is dropped, but for its line breaks: editors put blanks before it, which XML forbids.
  const xml = text
    .replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replaceAll(/[^\n]/g, ""))
    .replaceAll(CONTROL_CHARACTER, " ");
  const result = attempt(xml);
  if (!(result instanceof Error)) return result;

  if (result instanceof RangeError) refuseDamaged(file, undefined, "its elements are nested thousands deep");
  if (isCutShort(xml)) refuseCutShort(file, text);
  const cause = excerpt(result.message.replace(/^XML Parse error: /, "").slice(0, 120));
  return refuseDamaged(file, lineOf(result, xml), cause.charAt(0).toLowerCase() + cause.slice(1));
}

function attempt(xml: string): XmlElement | Error {
  try {
    return Bun.XML.parse(xml, { compact: false });
  } catch (error) {
    return error instanceof Error ? error : new Error(messageOf(error));
  }
}

/** The parser names no place, so this halves its way to the first line at whose end the same error comes. */
function lineOf(error: Error, xml: string): number {
  const lines = xml.split("\n");
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const result = attempt(`${lines.slice(0, middle).join("\n")}\n`);
    if (result instanceof Error && result.message === error.message) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Whether the first element is never closed. */
function isCutShort(xml: string): boolean {
  const root = /<(\w{1,100})/.exec(xml)?.[1];
  return root === undefined || !new RegExp(`</${root}\\s*>`).test(xml);
}

function isElement(node: XmlElement["children"][number]): node is XmlElement {
  return typeof node === "object" && "name" in node;
}

/** The elements in one, or only those of a name. */
export function childrenOf(parent: XmlElement | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (node): node is XmlElement => isElement(node) && (name === undefined || node.name === name),
  );
}

export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((node): node is XmlElement => isElement(node) && node.name === name);
}

export function textIn(element: XmlElement | undefined): string {
  return (element?.children ?? []).filter((node) => typeof node === "string").join("");
}
