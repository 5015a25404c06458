// From a rig's text to its syntax tree, and from that to its values, for reading and for editing alike.
import { type AST, getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { UsageError } from "../api/errors.ts";

const [MOST_DEPTH, LONGEST_NAME] = [16, 200];
/** The parser would write through the first into every object of the process. The second breaks error messages. */
const RESERVED = ["__proto__", "toString"];

interface Content {
  readonly values: Record<string, unknown>;
  /** The first line on which each dotted path is written. */
  readonly lines: ReadonlyMap<string, number>;
}

/** The parser takes neither a byte-order mark nor a lone CR. Their replacements keep every offset. */
export const parse = (text: string): AST.TOMLProgram =>
  parseTOML(text.replace(/^\ufeff/, " ").replaceAll(/\r(?!\n)/g, "\n"), { tomlVersion: "1.1" });

export const keysOf = ({ key }: AST.TOMLKeyValue | AST.TOMLTable): string[] =>
  key.keys.map((part) => (part.type === "TOMLBare" ? part.name : part.value));

/** Refuses what must not be turned into values. The error begins with `prefix` and the line's number. */
export function contentOf(program: AST.TOMLProgram, prefix = "line "): Content {
  const lines = new Map<string, number>();
  const visit = (node: AST.TOMLNode, parent: readonly string[], depth: number): void => {
    const refuse = (why: string): never => {
      throw new UsageError(`${prefix}${node.loc.start.line}: ${why}`);
    };
    const own = "key" in node ? keysOf(node) : [];
    const below = depth + own.length + Number(node.type === "TOMLArray");
    if (below > MOST_DEPTH) refuse(`tables and lists are nested more than ${MOST_DEPTH} deep. Check the brackets`);
    const keys = [...parent];
    for (const name of own) {
      if (RESERVED.includes(name)) refuse(`"${name}" cannot be a name. Choose another`);
      if (name.length > LONGEST_NAME) refuse(`a name has more than ${LONGEST_NAME} characters. Choose a shorter one`);
      keys.push(name);
      if (!lines.has(keys.join("."))) lines.set(keys.join("."), node.loc.start.line);
    }
    if (node.type === "TOMLKeyValue") visit(node.value, keys, below);
    for (const child of "elements" in node ? node.elements : "body" in node ? node.body : []) visit(child, keys, below);
  };
  visit(program, [], 0);
  return { values: getStaticTOMLValue(program), lines };
}
