// Parses XML, with errors for the builder. The library reads no DTD, and knows only XML's own five entities.
import { parseXml as parse, XmlElement, XmlError } from "@rgrove/parse-xml";
import { refuseCutShort, refuseDamaged, type SourceFile } from "./file.ts";

export type { XmlElement };

export function parseXml(file: SourceFile, text: string): XmlElement {
  // Nothing may stand before the declaration. Moving the blanks behind it keeps the line numbers.
  const xml = text.replace(/^(\s*)<\?xml\s[^>]*>/, (declaration) => declaration.replaceAll(/[^\n]/g, ""));
  try {
    return parse(xml).root as XmlElement;
  } catch (error) {
    if (error instanceof RangeError) refuseDamaged(file, undefined, "its elements are nested thousands deep");
    if (!(error instanceof XmlError)) throw error;
    if (isCutShort(xml)) refuseCutShort(file, text);
    const cause = error.message.slice(0, error.message.indexOf(" (line ")).slice(0, 100);
    return refuseDamaged(file, error.line, cause.charAt(0).toLowerCase() + cause.slice(1));
  }
}

/** Whether the first element is never closed. */
function isCutShort(xml: string): boolean {
  const root = /<(\w{1,100})/.exec(xml)?.[1];
  return root === undefined || !new RegExp(`</${root}\\s*>`).test(xml);
}

/** The elements in one, or only those of a name. */
export function childrenOf(parent: XmlElement | undefined, name?: string): XmlElement[] {
  return (parent?.children ?? []).filter(
    (node): node is XmlElement => node instanceof XmlElement && (name === undefined || node.name === name),
  );
}

export function childOf(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((node): node is XmlElement => node instanceof XmlElement && node.name === name);
}

/** An element's own text. The library's `text` would walk all that is nested in it. */
export function textIn(element: XmlElement | undefined): string {
  return (element?.children ?? [])
    .map((node) => (node instanceof XmlElement || !("text" in node) ? "" : node.text))
    .join("");
}
