import { expect, test } from "bun:test";
import { statSync } from "node:fs";
import { join } from "node:path";
import { refusal } from "../../../plugins/tools/http/access.ts";
import { folderWith } from "../../support/cleanup.ts";
import { CockpitProcess, fly } from "../../support/cockpit.ts";

test("each wrong request gets its status and its reason", async () => {
  const cockpit = fly(["--profile", "hawk", "--board", "rpm=/nonexistent/tty"]);
  const url = await cockpit.url();
  const post = (path, body, headers) => fetch(`${url}/api/devices/${path}`, { method: "POST", body, headers });
  const cases = [
    [cockpit.post("gearlevr", true), 404, 'Did you mean "gearLever"?'],
    [cockpit.post("__proto__", true), 404, "no device"],
    [cockpit.post("noseGreen", true), 409, "only the simulator can move"],
    [cockpit.post("rpm", 50), 409, "on a real board"],
    [cockpit.post("battery", "maybe"), 400, "true or false"],
    [post("battery", "{"), 400, "send JSON"],
    [post("%E0", "{}"), 400, "URI"],
    [post("battery", '{"value":false}', { origin: "http://example.invalid" }), 403, "other sites"],
    [fetch(`${url}/api/state`, { headers: { host: "example.invalid" } }), 403, "127.0.0.1"],
    [fetch(`${url}/api/devices/battery`), 405, "POST"],
    [fetch(`${url}/api`), 404, "GET /api/state"],
  ];
  for (const [answer, status, text] of cases) {
    const response = await answer;
    expect([response.status, (await response.json()).error]).toEqual([status, expect.stringContaining(text)]);
  }
  expect((await post("battery", "x".repeat(70_000))).status).toBe(413);
  await cockpit.reaches(({ devices }) => devices.battery.value === true);
});

test("off loopback, only the token and one of our own names let a request in", () => {
  const ask = (query, headers) =>
    refusal(
      new Request(`http://pi.invalid/api/state${query}`, { headers: { host: "pi.local:8720", ...headers } }),
      "abcd",
      ["Pi"],
    )?.status;
  expect([ask(""), ask("?token=abce"), ask("?token=é")]).toEqual([401, 401, 401]);
  expect([ask("?token=abcd"), ask("", { authorization: "Bearer abcd" })]).toEqual([undefined, undefined]);
  const hosts = ["pi", "192.0.2.1:8720", "[::1]:8720", "pi.example.invalid", "other.local"];
  expect(hosts.map((host) => ask("?token=abcd", { host }))).toEqual([undefined, undefined, undefined, 403, 403]);
});

test("a port that is in use costs only the API", async () => {
  const taken = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: () => new Response() });
  const cockpit = new CockpitProcess(["--profile", "hawk", "--http", String(taken.port)]);
  await cockpit.logs("it is in use");
  await cockpit.logs("board rpm: connected");
  await taken.stop();
});

/** Whatever address it is asked to listen on, it takes loopback, so that no test is open to the network. */
const ON_LOOPBACK = 'const { serve } = Bun;\nBun.serve = (options) => serve({ ...options, hostname: "127.0.0.1" });';

test.each(["0.0.0.0", "192.0.2.1", "127.0.0.1.example.invalid"])(
  "listening on %s, every route asks for the token, which only its owner can read",
  async (host) => {
    const cwd = folderWith({ "loopback.ts": ON_LOOPBACK });
    const options = { cwd, env: { STATE_DIRECTORY: cwd }, bun: [process.execPath, "--preload", "./loopback.ts"] };
    const cockpit = new CockpitProcess(["--profile", "hawk", "--http", `${host}:0`], options);
    const { port } = new URL(await cockpit.url());
    const ask = async (path, init) => (await fetch(`http://127.0.0.1:${port}${path}`, init)).status;
    const post = { method: "POST", body: '{"value":false}' };
    const refused = [ask("/"), ask("/live"), ask("/api/state"), ask("/api/devices/battery", post)];
    expect(await Promise.all(refused)).toEqual([401, 401, 401, 401]);
    const token = cockpit.read("token").trim();
    expect([cockpit.count(`/?token=${token}`), statSync(join(cwd, "token")).mode & 0o77]).toEqual([1, 0]);
    const tries = [token, token.slice(0, -1), `${token}0`, ""].map((given) => ask(`/api/state?token=${given}`));
    expect(await Promise.all(tries)).toEqual([200, 401, 401, 401]);
  },
);

test.each([
  [{ host: "127.0.0.1:8720", origin: "http://127.0.0.1:8720" }, undefined],
  [{ host: "localhost", origin: "http://localhost.example.invalid" }, 403],
  [{ host: "127.0.0.1:872", origin: "http://127.0.0.1:8720" }, 403],
  [{ host: "127.0.0.1:8720", origin: "http://127.0.0.1" }, 403],
  [{ host: "127.0.0.1:8720", origin: "null" }, 403],
  [{ host: "127.0.0.1.example.invalid" }, 403],
  [{ host: "localhost.example.invalid" }, 403],
  [{ host: "example.localhost" }, 403],
])("on loopback, a name has to match from end to end: %j", (headers, status) => {
  expect(refusal(new Request("http://pi.invalid/api/state", { headers }), undefined, [])?.status).toBe(status);
});

test("a token file that a power cut has left empty does not let an empty token in", async () => {
  const cwd = folderWith({ "loopback.ts": ON_LOOPBACK, token: "" });
  const options = { cwd, env: { STATE_DIRECTORY: cwd }, bun: [process.execPath, "--preload", "./loopback.ts"] };
  const { port } = new URL(await new CockpitProcess(["--profile", "hawk", "--http", "0.0.0.0:0"], options).url());
  expect((await fetch(`http://127.0.0.1:${port}/api/state?token=`)).status).toBe(401);
});
