// From a rig's text to its syntax tree, and from that to its values, for reading and for editing alike.
import type { AST } from "toml-eslint-parser";
import { UsageError } from "../api/errors.ts";
import { LineNumbers } from "./line_numbers.ts";

/** Loaded on first use, since a rig that has no mistake is read without it. */
export const library = (): typeof import("toml-eslint-parser") => require("toml-eslint-parser");

export const [MOST_DEPTH, LONGEST_NAME] = [16, 200];
/** The parser would write through the first into every object of the process. The second breaks error messages. */
export const RESERVED = ["__proto__", "toString"];

interface Content {
  readonly values: Record<string, unknown>;
  readonly lines: LineNumbers;
}

/** The parser takes neither a byte-order mark nor a lone CR. Their replacements keep every offset. */
export const parse = (text: string): AST.TOMLProgram =>
  library().parseTOML(text.replace(/^\ufeff/, " ").replaceAll(/\r(?!\n)/g, "\n"), { tomlVersion: "1.1" });

export const keysOf = ({ key }: AST.TOMLKeyValue | AST.TOMLTable): string[] =>
  key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));

const NONE: readonly never[] = [];

export function childrenOf(node: AST.TOMLNode): readonly AST.TOMLNode[] {
  if (node.type === "TOMLKeyValue") return [node.value];
  return "elements" in node ? node.elements : "body" in node ? node.body : NONE;
}

/** Refuses what must not be turned into values. The error begins with `prefix` and the line's number. */
export function contentOf(program: AST.TOMLProgram, prefix = "line "): Content {
  const lines = new LineNumbers();
  const refuse = ({ loc }: AST.TOMLNode, why: string): never => {
    throw new UsageError(`${prefix}${loc.start.line}: ${why}`);
  };
  const visit = (node: AST.TOMLNode, parent: string | undefined, depth: number): void => {
    const own = "key" in node ? keysOf(node) : NONE;
    const below = depth + own.length + Number(node.type === "TOMLArray");
    if (below > MOST_DEPTH)
      refuse(node, `tables and lists are nested more than ${MOST_DEPTH} deep. Check the brackets`);
    let path = parent;
    for (const name of own) {
      if (RESERVED.includes(name)) refuse(node, `"${name}" cannot be a name. Choose another`);
      if (name.length > LONGEST_NAME)
        refuse(node, `a name has more than ${LONGEST_NAME} characters. Choose a shorter one`);
      path = path === undefined ? name : `${path}.${name}`;
      lines.add(path, node.loc.start.line);
    }
    for (const child of childrenOf(node)) visit(child, path, below);
  };
  visit(program, undefined, 0);
  return { values: library().getStaticTOMLValue(program), lines };
}
