import { isIP } from "node:net";
import { splitHostPort } from "cockpit";

export const READ_ONLY = "this page only shows. To change things from it, take readOnly out of [http] in the rig";

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1)$/i.test(host);
}

function hasToken(request: Request, token: string): boolean {
  const header = request.headers.get("authorization")?.replace(/^Bearer /i, "");
  const given = Buffer.from(header ?? new URL(request.url).searchParams.get("token") ?? "");
  return given.length === token.length && crypto.timingSafeEqual(given, Buffer.from(token));
}

/** Against DNS rebinding: a stranger cannot point an IP address, or a name on a home network, at this machine. */
function isOwnHost(host: string, names: readonly string[]): boolean {
  const bare = (name: string): string =>
    name.toLowerCase().replace(/\.(local|lan|home|home\.arpa|internal|fritz\.box)$/, "");
  return isIP(host) !== 0 || isLoopback(host) || names.some((name) => bare(name) === bare(host));
}

/**
 * Why a request is refused, if it is. Any web page can make a browser call us, by our address or by a
 * name of its own that it points here. On addresses other than loopback, the token keeps strangers out.
 */
export function refusal(
  request: Request,
  token: string | undefined,
  names: readonly string[],
): { status: number; error: string } | undefined {
  const header = request.headers.get("host") ?? "";
  const host = splitHostPort(header)?.host ?? "";
  const origin = request.headers.get("origin");
  if (origin !== null && origin !== `http://${header}`)
    return { status: 403, error: "pages from other sites may not use this API" };
  if (token === undefined)
    return isLoopback(host) ? undefined : { status: 403, error: "use 127.0.0.1 or localhost as the host" };
  if (!isOwnHost(host, names))
    return {
      status: 403,
      error: "use this machine's own name or address, or add this name to hosts under [http] in the rig",
    };
  return hasToken(request, token) ? undefined : { status: 401, error: "add ?token=… from the link in Cockpit's log" };
}
