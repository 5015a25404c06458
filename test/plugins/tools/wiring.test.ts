import { expect, test } from "bun:test";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { circuitPictures } from "../../support/circuit_pictures.ts";
import { ROOT } from "../../support/data.ts";
import { DEVICE_PAGES, readPage } from "../../support/docs.ts";

test("the device reference's circuits are those that a sheet draws. If not, run `bun run pictures`", () => {
  const pictures = circuitPictures();
  for (const [path, svg] of pictures) expect([path, readPage(path)]).toEqual([path, svg]);
  const paths = pictures.map(([path]) => path.replace("docs/pictures/", "")).sort();
  const shown = new Set(
    DEVICE_PAGES.map(readPage)
      .join()
      .match(/circuit-[\w-]+\.svg/g),
  );
  expect([...shown].sort()).toEqual(paths);
  expect(
    readdirSync(join(ROOT, "docs/pictures"))
      .filter((name) => name.startsWith("circuit-"))
      .sort(),
  ).toEqual(paths);
});
