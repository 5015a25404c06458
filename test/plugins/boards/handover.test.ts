import { expect, test } from "bun:test";
import { signal } from "cockpit";
import { Handover, level } from "cockpit/lib/parts";

function cockpitWith(on) {
  const part = level({ option: "pin", pin: 13 }, { on: signal(on), activeLow: false });
  return { part, handover: new Handover([{ device: "lamp", part }]) };
}

test("a session's parts follow each reload, and let go once a later cockpit's board has connected itself", () => {
  const [first, second, third, fourth] = [false, true, false, true].map(cockpitWith);
  first.handover.to(second.handover)();
  expect(first.part.on.value).toBe(true);
  first.handover.to(third.handover)();
  expect(first.part.on.value).toBe(false);

  third.handover.to(fourth.handover)();
  first.part.twin.value = true;
  expect([first.part.on.value, third.part.on.value, third.part.twin.value]).toEqual([undefined, true, undefined]);
});
