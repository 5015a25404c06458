import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./data.ts";

export const readPage = (page) => readFileSync(join(ROOT, page), "utf8");

/** A page's examples in one language. */
export const blocks = (page, language) =>
  [...readPage(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map((match) => match[1]);
