// Where each thing stands in a rig's text, down to the column inside a string. It is worked out only for an error.
import type { AST } from "toml-eslint-parser";
import { keysOf } from "./parse.ts";
import type { ParsedRig } from "./read.ts";
import type { Path } from "./tables/sections.ts";

/** A place in a rig's values. The offset is into that key's text. */
export interface Spot {
  readonly path: Path;
  readonly offset?: number;
}

/** Where something was written. */
export interface Origin {
  /** As an error names it. With an offset into its text, that has the column too. */
  place(offset?: number): string;
  /** That of one of its keys or entries. */
  at(step: string | number): Origin;
}

function nodesByPath(program: AST.TOMLProgram): Map<string, AST.TOMLNode> {
  const nodes = new Map<string, AST.TOMLNode>();
  const visit = (node: AST.TOMLNode, path: Path): void => {
    if (node.type === "TOMLKeyValue") {
      visit(node.value, [...path, ...keysOf(node)]);
      return;
    }
    const own = node.type === "TOMLTable" ? node.resolvedKey : path;
    // A table that is only implied, by a dotted key or by [[a list of tables]], stands where it is first named.
    for (let length = 1; length <= own.length; length++) {
      const key = JSON.stringify(own.slice(0, length));
      if (!nodes.has(key)) nodes.set(key, node);
    }
    if (node.type === "TOMLArray") for (const [index, entry] of node.elements.entries()) visit(entry, [...own, index]);
    else if ("body" in node) for (const child of node.body) visit(child, own);
  };
  visit(program, []);
  return nodes;
}

/** An escape is one character of a string, and several of the file. A backslash at a line's end is none. */
const CHARACTER = /\\u[\da-f]{4}|\\U[\da-f]{8}|\\x[\da-f]{2}|\\\S|\r\n|./isy;
const JOINED_LINES = /(\\\s+)*/y;

/** The line and the column, from 1, of a character of a string. */
function positionIn(text: string, node: AST.TOMLStringValue, offset: number): string {
  const written = text.slice(...node.range);
  const escapes = node.style === "basic";
  let at = /^(?:"""|''')(?:\r?\n)?|^./.exec(written)?.[0].length ?? 0;
  const skip = (pattern: RegExp): void => {
    pattern.lastIndex = at;
    at += pattern.exec(written)?.[0].length ?? 0;
  };
  for (let passed = 0; passed <= offset; passed++) {
    if (escapes) skip(JOINED_LINES);
    if (passed < offset) skip(escapes ? CHARACTER : /\r\n|./sy);
  }
  const lines = written.slice(0, at).split("\n");
  const column = (lines.length > 1 ? 0 : node.loc.start.column) + (lines.at(-1)?.length ?? 0);
  return `${node.loc.start.line + lines.length - 1}:${column + 1}`;
}

/** Gives the origin of each path in a file. `parse` is called only when `lineOf` cannot tell, so that no tree is kept until then. */
export function originsIn(
  { path: file, text, lineOf, spots }: ParsedRig,
  parse: () => AST.TOMLProgram,
): (path: Path) => Origin {
  let nodes: Map<string, AST.TOMLNode> | undefined;
  function named(position: string | number, spot: Spot): string {
    const place = `${file}:${position}: ${spot.path.filter((step) => typeof step === "string").join(".")}`;
    spots.set(place, spot);
    return place;
  }
  const originOf = (path: Path): Origin => ({
    at: (step) => originOf([...path, step]),
    place(offset) {
      const isPlain = offset === undefined && path.every((step) => typeof step === "string");
      const line = isPlain ? lineOf(path.join(".")) : undefined;
      if (line !== undefined) return named(line, { path });
      nodes ??= nodesByPath(parse());
      const node = nodes.get(JSON.stringify(path));
      if (node === undefined) return path.length > 0 ? originOf(path.slice(0, -1)).place() : file;
      const inString = offset !== undefined && node.type === "TOMLValue" && node.kind === "string";
      return inString ? named(positionIn(text, node, offset), { path, offset }) : named(node.loc.start.line, { path });
    },
  });
  return originOf;
}
