// Pictures use attributes and no style sheet, so that they look the same in a file, on paper and in the dashboard.
import { printable } from "cockpit";

/** A drawing in black on white, before it is put in a file or a page. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly body: string;
}

/** Any text, as text in SVG or HTML. */
export const escaped = (text: string): string =>
  Bun.escapeHTML(
    printable(text)
      .toWellFormed()
      .replaceAll(/[\ufffe\uffff]/g, ""),
  );

export const text = (x: number, y: number, words: string, anchor = "start", attributes = ""): string =>
  `<text x="${x}" y="${y + 4}" text-anchor="${anchor}"${attributes && ` ${attributes}`}>${escaped(words)}</text>`;

export const path = (steps: string, fill = "none"): string =>
  `<path d="${steps}" fill="${fill}" stroke="#111" stroke-width="1.3"/>`;

export const box = (x: number, y: number, width: number, height: number): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="6" fill="#eef2f6" stroke="#111"/>`;

export const BOLD = 'font-weight="bold"';

export function toSvg({ width, height, body }: Picture, title: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" role="img" font-family="Arial,'Liberation Sans',sans-serif" font-size="12" fill="#111"><title>${escaped(title)}</title>\n<rect width="${width}" height="${height}" fill="#fff"/>\n${body}\n</svg>\n`;
}
