import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = join(import.meta.dir, "page");
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><circle cx="16" cy="16" r="14" fill="#14171c" stroke="#8c96a3" stroke-width="3"/><path d="M16 16l7-7" stroke="#ffb83d" stroke-width="4" stroke-linecap="round"/></svg>`;

export interface Page {
  readonly html: string;
  readonly build: string;
  readonly headers: Readonly<Record<string, string>>;
}

async function font(weight: number): Promise<string> {
  const file = fileURLToPath(import.meta.resolve(`@fontsource/b612/files/b612-latin-${weight}-normal.woff2`));
  const data = (await Bun.file(file).bytes()).toBase64();
  return `@font-face{font-family:B612;font-weight:${weight};src:url(data:font/woff2;base64,${data})}`;
}

async function bundle(entry: string): Promise<string> {
  const jsx = { runtime: "automatic", importSource: "preact", development: false } as const;
  const { outputs } = await Bun.build({ entrypoints: [join(FOLDER, entry)], target: "browser", minify: true, jsx });
  return (await outputs[0]?.text()) ?? "";
}

/** The whole page as one file, so that the token in its link is all that it needs. */
export async function buildPage(): Promise<Page> {
  const [script, ...styles] = await Promise.all([bundle("main.tsx"), font(400), font(700), bundle("style.css")]);
  const style = styles.join("");
  const hash = (text: string): string => Bun.CryptoHasher.hash("sha256", text, "base64");
  const build = hash(script + style);
  const html = `<!doctype html>
<html lang="en" data-build="${build}"><head><meta charset="utf-8"><title>Cockpit</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="theme-color" content="#0d0f12">
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}"><style>${style}</style></head>
<body><noscript>The panel needs JavaScript.</noscript><script type="module">${script}</script></body></html>`;
  const policy = `default-src 'none'; script-src 'sha256-${hash(script)}'; style-src 'sha256-${hash(style)}'; font-src data:; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
  const headers = {
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": policy,
    "referrer-policy": "same-origin",
    "cache-control": "no-store",
  };
  return { html, build, headers };
}
