import type { CockpitView } from "cockpit";
import { wiringSheets } from "cockpit/tools/wiring";

/** The wiring sheets: at `/wiring` to print, and at `/wiring.json` for the dashboard's own view. */
export async function serveSheets(cockpit: CockpitView, pathname: string): Promise<Response> {
  const { page, markup, style } = await wiringSheets(cockpit);
  const headers = { "cache-control": "no-store", "referrer-policy": "same-origin" };
  if (pathname.endsWith(".json")) return Response.json({ markup, style }, { headers });
  const policy = `default-src 'none'; style-src 'sha256-${Bun.CryptoHasher.hash("sha256", style, "base64")}'; frame-ancestors 'none'`;
  return new Response(page, {
    headers: { ...headers, "content-type": "text/html; charset=utf-8", "content-security-policy": policy },
  });
}
