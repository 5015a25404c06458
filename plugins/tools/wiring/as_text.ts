import { columns, printable } from "cockpit";
import type { Section, Sheet } from "./sheet.ts";

function sectionText({ heading, devices, warning, picture, described, table, notes = [] }: Section): string {
  if (picture && !described) return "";
  const lines = [...(described ?? []), ...notes].map((line) => `  ${printable(line)}`);
  return [
    warning && `WARNING: ${printable(warning)}`,
    heading && printable(devices ? `${heading}: ${devices}` : heading),
    table && columns(table),
    ...lines,
  ]
    .filter(Boolean)
    .join("\n");
}

/** A sheet for the terminal, with each circuit in words. */
export const asText = ({ title, sections }: Sheet): string =>
  [printable(title), ...sections.map(sectionText)].filter(Boolean).join("\n\n");
