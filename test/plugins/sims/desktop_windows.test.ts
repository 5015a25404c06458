import { afterEach, expect, jest, test } from "bun:test";
import { openBackEnd } from "../../../plugins/sims/desktop/back_ends/choice.ts";
import { openSendInput } from "../../../plugins/sims/desktop/back_ends/send_input.ts";
import { parseRigCommand } from "../../../plugins/sims/desktop/names.ts";

const [A, G, SHIFT] = [30, 34, 42];
afterEach(() => jest.useRealTimers());

/** The back end, on a Windows that only keeps notes. */
function typing() {
  jest.useFakeTimers();
  const pc = { events: [], warnings: [], locked: false, administrator: false };
  pc.backEnd = openSendInput(
    { log: { warn: (text) => pc.warnings.push(text) } },
    {
      send(event) {
        if (!pc.locked && !pc.administrator) pc.events.push(`${event[12] & 2 ? "up" : "down"} ${event[10]}`);
        return !pc.locked;
      },
      administratorInFront: () => pc.administrator,
      repeatAfterMs: 500,
      repeatEveryMs: 100,
    },
  );
  return pc;
}

test("the newest key repeats until it is let go, and a modifier does not", () => {
  const { backEnd, events } = typing();
  backEnd.key(SHIFT, true);
  jest.advanceTimersByTime(1000);
  for (const code of [A, G]) backEnd.key(code, true);
  jest.advanceTimersByTime(499);
  expect(events.splice(0)).toEqual([`down ${SHIFT}`, `down ${A}`, `down ${G}`]);
  jest.advanceTimersByTime(201);
  backEnd.key(G, false);
  jest.advanceTimersByTime(1000);
  expect(events).toEqual([`down ${G}`, `down ${G}`, `down ${G}`, `up ${G}`]);
});

test.each([
  ["locked", "Unlock the screen"],
  ["administrator", "runs as administrator"],
])("a release that Windows drops (%s) is told of once, and made later", (fault, cure) => {
  const pc = typing();
  pc.backEnd.key(G, true);
  pc[fault] = true;
  pc.backEnd.key(G, false);
  jest.advanceTimersByTime(2000);
  pc[fault] = false;
  jest.advanceTimersByTime(2000);
  expect([pc.events, pc.warnings]).toEqual([[`down ${G}`, `up ${G}`], [expect.stringContaining(cure)]]);
});

test("SendInput refuses a joystick's button", () => {
  expect(() => parseRigCommand("Button1", { via: "sendinput", layout: "us" })).toThrow("SendInput has no joystick");
});

test.skipIf(process.platform !== "linux")("SendInput is refused on Linux, with the cure", async () => {
  await expect(openBackEnd({}, { via: "sendinput" }, false)).rejects.toThrow("works only on Windows. Take that line");
});
