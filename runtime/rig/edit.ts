// Changes one option in a rig's text, and leaves every other character as it is.
import type { AST } from "toml-eslint-parser";
import { contentOf, keysOf, parse } from "./parse.ts";
import { dotted, toToml } from "./values.ts";

interface Entry {
  readonly node: AST.TOMLKeyValue;
  /** The keys of the table or inline table that it is written in, and its own whole path. */
  readonly within: readonly string[];
  readonly path: readonly string[];
}

const begins = (path: readonly string[], start: readonly string[]): boolean =>
  start.every((key, at) => path[at] === key);
const same = (a: readonly string[], b: readonly string[]): boolean => a.length === b.length && begins(a, b);
const splice = (text: string, from: number, to: number, put: string): string =>
  text.slice(0, from) + put + text.slice(to);

function entriesOf(nodes: readonly (AST.TOMLKeyValue | AST.TOMLTable)[], within: readonly string[] = []): Entry[] {
  return nodes.flatMap((node) => {
    const path = [...within, ...keysOf(node)];
    if (node.type === "TOMLTable") return entriesOf(node.body, path);
    return [{ node, within, path }, ...(node.value.type === "TOMLInlineTable" ? entriesOf(node.value.body, path) : [])];
  });
}

/** What the text has under these keys. */
export function valueAt(text: string, keys: readonly string[]): unknown {
  const step = (table: unknown, key: string): unknown =>
    Object.hasOwn(Object(table), key) ? Reflect.get(Object(table), key) : undefined;
  return keys.reduce(step, contentOf(parse(text)).values);
}

/** An option on lines of its own is kept as a comment. */
function remove(text: string, { tokens }: AST.TOMLProgram, { range: [from, to], parent }: AST.TOMLKeyValue): string {
  if (parent.type !== "TOMLInlineTable")
    return splice(text, from, to, text.slice(from, to).replaceAll(/^(?!\n)/gm, "# "));
  // One comma goes with it. A comment may stand between the two, and may have commas of its own.
  const [after, before] = [
    tokens.find(({ range }) => range[0] >= to),
    tokens.findLast(({ range }) => range[1] <= from),
  ];
  const comments = (start: number, end: number): string =>
    text.slice(start, end).trim() ? text.slice(start, end) : "";
  if (after?.value === ",")
    return splice(text, from, after.range[1] + Number(text[after.range[1]] === " "), comments(to, after.range[0]));
  if (before?.value === ",") return splice(text, before.range[0], to, comments(before.range[1], from));
  return splice(text, from, to, "");
}

function insert(
  text: string,
  program: AST.TOMLProgram,
  table: readonly string[],
  line: (keys: readonly string[]) => string,
): string {
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const { body } = program.body[0];
  const entries = entriesOf(body);
  const below = ({ range: [from, to] }: AST.TOMLNode, put: string): string => {
    const end = to + (/^[^\r\n]*/.exec(text.slice(to))?.[0].length ?? 0);
    return splice(
      text,
      end,
      end,
      newline + (/[ \t]*$/.exec(text.slice(Math.max(0, from - 80), from))?.[0] ?? "") + put,
    );
  };

  const sibling = entries.findLast(({ path }) => path.length === table.length + 1 && begins(path, table));
  if (sibling) {
    const { node, within } = sibling;
    const put = line(table.slice(within.length));
    return node.parent.type === "TOMLInlineTable"
      ? splice(text, node.range[1], node.range[1], `, ${put}`)
      : below(node, put);
  }
  const inline = entries.findLast(({ node, path }) => node.value.type === "TOMLInlineTable" && begins(table, path));
  if (inline?.node.value.type === "TOMLInlineTable") {
    const { range, body } = inline.node.value;
    return splice(
      text,
      range[0] + 1,
      range[0] + 1,
      ` ${line(table.slice(inline.path.length))}${body.length > 0 ? "," : " "}`,
    );
  }
  const header = body.find((node) => node.type === "TOMLTable" && same(keysOf(node), table));
  if (header) return below(header, line([]));
  return [/[\r\n]$/.test(text) ? text : text + newline, `[${dotted(table)}]`, line([]), ""].join(newline);
}

/** Sets an option of a table, however the rig writes that table. Undefined takes it out. */
export function setOption(text: string, table: readonly string[], key: string, value: unknown): string {
  const program = parse(text);
  const { node } = entriesOf(program.body[0].body).find(({ path }) => same(path, [...table, key])) ?? {};
  if (value === undefined) return node ? remove(text, program, node) : text;
  if (node) return splice(text, ...node.value.range, toToml(value));
  return insert(text, program, table, (keys) => `${dotted([...keys, key])} = ${toToml(value)}`);
}
