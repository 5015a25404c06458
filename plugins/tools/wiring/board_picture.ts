import type { Header } from "./headers.ts";
import type { PinRow } from "./survey.ts";
import { BOLD, box, type Picture, path, text } from "./svg.ts";

const [WIDTH, BODY, ROW, LEAD] = [860, 150, 17, 14];
const [LEFT, RIGHT] = [(WIDTH - BODY) / 2, (WIDTH + BODY) / 2];
/** What fits beside the board, even in capitals. */
const MOST_LETTERS = 38;

/** Whose pin it is. What goes between them is left to the table, so that half a circuit is never shown. */
function owner(rows: readonly PinRow[]): string {
  const names = rows.map(({ device }) => device).join(", ");
  const [{ label = "", role = undefined } = {}] = rows;
  const choices = [role ? `${names}: ${role}` : label && rows.length === 1 ? `${label} (${names})` : names, names];
  return choices.find((choice) => choice.length <= MOST_LETTERS) ?? "see the table";
}

function drawPin(pin: string, rows: readonly PinRow[], y: number, side: -1 | 1): string {
  const [edge, used] = [side < 0 ? LEFT : RIGHT, rows.length > 0];
  const [inward, outward] = side < 0 ? ["start", "end"] : ["end", "start"];
  const hole = `<circle cx="${edge - 10 * side}" cy="${y}" r="4" fill="${used ? "#111" : "#fff"}" stroke="#666"/>`;
  const mark = hole + text(edge - 20 * side, y, pin, inward, used ? BOLD : 'fill="#666"');
  if (!used) return mark;
  return (
    mark +
    path(`M${edge - 6 * side} ${y}H${edge + LEAD * side}`) +
    text(edge + (LEAD + 5) * side, y, owner(rows), outward)
  );
}

/** Where each pin is on one of a board's headers. */
export function drawHeader({ title, left, right }: Header, rows: readonly PinRow[]): Picture {
  const byPin = Map.groupBy(rows, ({ pin }) => pin);
  const height = ROW * (Math.max(left.length, right.length) + 2);
  const drawn = [box(LEFT, 4, BODY, height), text(WIDTH / 2, 16, title, "middle", 'fill="#666"')];
  for (const side of [-1, 1] as const)
    for (const [row, pin] of (side < 0 ? left : right).entries())
      if (pin) drawn.push(drawPin(pin, byPin.get(pin) ?? [], 4 + ROW * (row + 2), side));
  return { width: WIDTH, height: height + 8, body: drawn.join("\n") };
}
