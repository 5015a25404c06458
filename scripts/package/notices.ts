import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ROOT = join(import.meta.dir, "../..");
const PACKAGES = "{,**/node_modules/}{*,@*/*}/package.json";

const OTHERS = `The images in firmware/images are linked with avr-libc (BSD) and with parts of Arduino's AVR core (LGPL-2.1-or-later).
Their sources are in firmware/, from which they can be built again.

@napi-rs/canvas's library contains Skia (BSD-3-Clause) and what that bundles; its sbom.cdx.json lists more.
node-hid's libraries contain hidapi, whose licences are in node_modules/node-hid/hidapi.`;

function noticeOf(path: string): string {
  const { name, version, license, licenses, author } = JSON.parse(readFileSync(path, "utf8"));
  const files = readdirSync(dirname(path), { withFileTypes: true }).filter(
    (entry) => entry.isFile() && /^(licen[sc]e|copying|notice)/i.test(entry.name),
  );
  const texts = files.map((file) => readFileSync(join(dirname(path), file.name), "utf8").trim());
  const by = typeof author === "string" ? author : author?.name;
  return [
    `${name} ${version}: ${license ?? licenses?.[0]?.type ?? "see below"}${by ? `, by ${by}` : ""}`,
    ...texts,
  ].join("\n\n");
}

/** Cockpit's licence, and those of all that a package brings with it, as their authors wrote them. */
export function notices(home: string, commonLicences: string): string {
  const modules = join(home, "node_modules");
  const packages = [...new Bun.Glob("**/package.json").scanSync(modules)]
    .filter((path) => new Bun.Glob(PACKAGES).match(path))
    .sort();
  return `${[
    `Cockpit\n\n${readFileSync(join(ROOT, "LICENSE"), "utf8").trim()}`,
    `${OTHERS}\n\nThe GNU and Apache licences are at ${commonLicences}.`,
    `Bun\n\n${readFileSync(join(ROOT, "node_modules/bun-types/docs/project/license.mdx"), "utf8").trim()}`,
    ...packages.map((path) => noticeOf(join(modules, path))),
  ].join(`\n\n${"=".repeat(78)}\n`)}\n`;
}
