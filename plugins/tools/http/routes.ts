import { type CockpitView, didYouMean, messageOf, shellWord } from "cockpit";

const ROUTES = "GET /api/state, POST /api/devices/ID and GET /api/devices/ID/picture";

export function failure(status: number, error: string): Response {
  return Response.json({ error }, { status });
}

function state({ profile, sim, boards, devices, logic }: CockpitView): object {
  const boardEntries = [...boards].map(([name, { kind, virtual, link }]) => [name, { ...link.value, kind, virtual }]);
  const deviceEntries = [...devices].map(([id, { kind, board, label, area, value, more, differs, measured }]) => [
    id,
    {
      kind,
      value: value() ?? null,
      board,
      label,
      area,
      ...more?.(),
      ...(differs && { differs: differs() }),
      ...(measured && { measured: measured() ?? null }),
    },
  ]);
  return {
    profile: profile ?? null,
    sim: { name: sim.name, ...sim.link.value },
    boards: Object.fromEntries(boardEntries),
    devices: Object.fromEntries(deviceEntries),
    values: Object.fromEntries([...logic.values].map(([name, { formula }]) => [name, formula.value() ?? null])),
    variables: Object.fromEntries([...logic.variables].map(([name, { value }]) => [name, value()])),
  };
}

async function operate({ devices, boards }: CockpitView, id: string, request: Request): Promise<Response> {
  const device = devices.get(id);
  if (device === undefined) return failure(404, `there is no device "${id}". ${didYouMean(id, devices.keys())}`);
  if (device.board !== undefined && !boards.get(device.board)?.virtual) {
    return failure(
      409,
      `"${id}" is on a real board. Work it by hand, or run with --board ${shellWord(device.board)}=virtual`,
    );
  }
  if (device.operate === undefined)
    return failure(409, `"${id}" is a ${device.kind}, which only the simulator can move`);
  const body: unknown = await request.json().catch(() => undefined);
  if (typeof body !== "object" || body === null || !("value" in body))
    return failure(400, 'send JSON such as {"value": true}');
  try {
    device.operate(body.value);
  } catch (error) {
    return failure(400, `${id}: ${messageOf(error)}`);
  }
  return Response.json({ ok: true });
}

async function picture({ devices }: CockpitView, id: string): Promise<Response> {
  const screens = [...devices].filter(([, device]) => device.picture).map(([name]) => name);
  if (!screens.includes(id)) return failure(404, `there is no screen "${id}". ${didYouMean(id, screens)}`);
  const png = await devices.get(id)?.picture?.();
  if (png === undefined) return failure(409, `"${id}" shows nothing, since its board is not connected`);
  return new Response(png as Uint8Array<ArrayBuffer>, {
    headers: { "content-type": "image/png", "cache-control": "no-store" },
  });
}

/** Answers one request. */
export function route(cockpit: CockpitView, request: Request): Response | Promise<Response> {
  const { pathname } = new URL(request.url);
  const [, id, asPicture] = /^\/api\/devices\/([^/]+)(\/picture)?$/.exec(pathname) ?? [];
  if (pathname !== "/api/state" && id === undefined)
    return failure(404, `there is nothing here. The API has ${ROUTES}`);
  const method = id === undefined || asPicture ? "GET" : "POST";
  if (request.method !== method)
    return Response.json({ error: `use ${method} here` }, { status: 405, headers: { allow: method } });
  if (id === undefined) return Response.json(state(cockpit));
  return asPicture ? picture(cockpit, decodeURIComponent(id)) : operate(cockpit, decodeURIComponent(id), request);
}
