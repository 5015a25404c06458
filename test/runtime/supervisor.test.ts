import { expect, test } from "bun:test";
import { createLog } from "../../runtime/api/log.ts";
import { Link } from "../../runtime/run/supervisor.ts";
import { until } from "../support/until.ts";

function supervised(connect) {
  const events = [];
  const plugin = {
    accepts: () => true,
    open: async (_address, ends) => ({
      ends,
      write: (text) => events.push(text),
      close: async () => events.push("closed"),
    }),
  };
  const link = new Link(
    createLog((_level, _scope, message) => events.push(message), ""),
    { plugin: { name: "test" }, ports: [{ plugin }] },
  );
  const stopping = new AbortController();
  const running = link.run(connect, stopping.signal);
  const stop = () => {
    stopping.abort();
    return running;
  };
  return { link, events, stop };
}

test("a fault that repeats is logged once, until the link has been up", async () => {
  let tries = 0;
  const { events, stop } = supervised(async (session) => {
    if (++tries === 3) session.ready("here");
    throw new Error("down");
  });
  await until(() => tries >= 4);
  await stop();
  expect(events).toEqual(["waiting: down", "connected: here", "lost: down"]);
});

test("on a stop, last words go out before the port closes, and timers end", async () => {
  let ticks = 0;
  const { events, stop, link } = supervised(async (session) => {
    const port = await session.open("port", { onData() {} });
    session.signal.addEventListener("abort", () => port.write("safe"));
    session.every(1, () => ticks++);
    session.ready("here");
    await new Promise(() => {});
  });
  await until(() => ticks > 0);
  await stop();
  expect([events, link.state.value.connected]).toEqual([["connected: here", "safe", "closed"], false]);
});

test("a plugin that throws on data loses its session, whose late calls count for nothing", async () => {
  const sessions = [];
  const { events, stop } = supervised(async (session) => {
    if (sessions.push(session) > 1) return;
    const port = await session.open("port", { onData: () => JSON.parse("{") });
    port.ends.onData();
  });
  await until(() => sessions.length > 1);
  sessions[0].ready("too late");
  await stop();
  expect(events).toEqual([expect.stringMatching(/^waiting: JSON/), "closed"]);
});
