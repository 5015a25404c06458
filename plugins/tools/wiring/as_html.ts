import type { Section, Sheet } from "./sheet.ts";
import { escaped, toSvg } from "./svg.ts";

/** It names no paper size, so that the browser's own choice of A4 or Letter holds. */
export const STYLE = `@page{margin:12mm}
.sheet{max-width:190mm;margin:0 auto 8mm;padding:4mm;background:#fff;color:#111;font:9.5pt/1.35 Arial,'Liberation Sans',sans-serif;overflow-wrap:anywhere}
h1{font-size:15pt;margin:0 0 2mm}
h2{font-size:10.5pt;margin:4mm 0 1mm;break-after:avoid}
p{margin:1mm 0}
.whole,tr{break-inside:avoid}
svg{display:block;max-width:100%;height:auto}
.circuit svg{width:155mm}
table{width:100%;border-collapse:collapse}
th,td{text-align:left;vertical-align:top;padding:.5mm 3mm .5mm 0;border-bottom:1px solid #ccc}
th{white-space:nowrap}
td:first-child{font-weight:bold}
.warning{border:2px solid #a00;padding:2mm;font-weight:bold}
@media print{body{margin:0}.sheet{max-width:none;margin:0;padding:0}.sheet+.sheet{break-before:page}}`;

/** A table of up to this many rows is kept on one page. */
const SHORT_TABLE = 20;

function sectionHtml({ heading, devices, warning, picture, described, table, notes = [] }: Section): string {
  const row = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escaped(cell)}</${tag}>`).join("")}</tr>`;
  const [head = [], ...rows] = table ?? [];
  const inside = [
    warning && `<p class="warning">WARNING: ${escaped(warning)}</p>`,
    heading && `<h2>${escaped(heading)}</h2>`,
    devices && `<p>For ${escaped(devices)}</p>`,
    picture && toSvg(picture, described?.join("; ") ?? "The board's pins"),
    table &&
      `<table><thead>${row(head, "th")}</thead><tbody>${rows.map((cells) => row(cells, "td")).join("\n")}</tbody></table>`,
    ...notes.map((note) => `<p>${escaped(note)}</p>`),
  ];
  const classes = [rows.length <= SHORT_TABLE && "whole", described && "circuit"].filter(Boolean).join(" ");
  return `<section class="${classes}">${inside.filter(Boolean).join("\n")}</section>`;
}

/** Sheets as part of a page that has `STYLE`. */
export const asMarkup = (sheets: readonly Sheet[]): string =>
  sheets
    .map(
      ({ title, sections }) =>
        `<article class="sheet"><h1>${escaped(title)}</h1>\n${sections.map(sectionHtml).join("\n")}</article>`,
    )
    .join("\n");

/** Sheets as a page to print, with each board on new paper. */
export const asHtml = (sheets: readonly Sheet[]): string =>
  `<!doctype html>\n<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>Wiring</title><style>${STYLE}</style></head>\n<body>${asMarkup(sheets)}</body></html>\n`;
