import type { Sheet } from "./sheet.ts";
import { BOLD, text, toSvg } from "./svg.ts";

const [WIDTH, MARGIN, LINE] = [900, 20, 17];
/** The width that is allowed for a letter, which is enough for capitals. */
const LETTER = 8;

const wrapped = (words: string, width: number): string[] =>
  Bun.wrapAnsi(words, Math.floor(width / LETTER), { hard: true }).split("\n");

/** A whole sheet as one long picture. */
export function asSvg({ title, sections }: Sheet): string {
  const drawn: string[] = [];
  const room = WIDTH - 2 * MARGIN;
  let y = MARGIN;
  function write(cells: readonly string[], widths = [room], attributes = ""): void {
    let [x, most] = [MARGIN, 1];
    for (const [column, cell] of cells.entries()) {
      const width = widths[column] ?? room;
      const lines = wrapped(cell, width - LETTER);
      drawn.push(...lines.map((line, index) => text(x, y + LINE * index, line, "start", attributes)));
      [x, most] = [x + width, Math.max(most, lines.length)];
    }
    y += LINE * most;
  }

  write([title], [room / 1.5], `${BOLD} font-size="18"`);
  for (const { heading, devices, warning, picture, table = [], notes = [] } of sections) {
    y += LINE;
    if (warning) write([`WARNING: ${warning}`], [room], `${BOLD} fill="#a00"`);
    if (heading) write([heading], [room], BOLD);
    if (devices) write([`For ${devices}`]);
    if (picture) {
      drawn.push(`<g transform="translate(${MARGIN} ${y})">${picture.body}</g>`);
      y += picture.height + LINE;
    }
    const fixed = (table[0] ?? []).slice(0, -1).map((_, column) => {
      const longest = Math.max(...table.map((row) => row[column]?.length ?? 0));
      return LETTER * (Math.min(longest, table[0]?.length === 3 ? 40 : 18) + 2);
    });
    const widths = [...fixed, fixed.reduce((left, width) => left - width, room)];
    for (const [index, row] of table.entries()) write(row, widths, index === 0 ? 'fill="#666"' : "");
    for (const note of notes) write([note]);
  }
  return toSvg({ width: WIDTH, height: y + MARGIN, body: drawn.join("\n") }, title);
}
