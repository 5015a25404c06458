import { expect, test } from "bun:test";
import { batch, computed, effect, signal } from "cockpit";
import { Follower, routed } from "cockpit/lib/parts";
import * as fc from "fast-check";
import { Held } from "../../runtime/api/signals.ts";
import { holds } from "../support/fuzz.ts";

class Newest extends Follower {
  show(value) {
    this.value = value;
  }
}

const step = fc.record({
  // Each is one batch of changes: to either value, or to the choice between them.
  changes: fc.array(fc.tuple(fc.nat(2), fc.nat(3)), { maxLength: 4 }),
  reads: fc.boolean(),
});

test("followers, effects and computed signals end each batch with the sum done by hand", async () => {
  await holds(300, [fc.array(step, { maxLength: 20 }), fc.boolean()], (steps, hasEffect) => {
    const [held, choice, plain] = [[new Held("a"), new Held("b")], signal(0), [undefined, undefined, 0]];
    const output = routed(() => {
      const offset = choice.value;
      return { input: held[offset % 2].signal, convert: (value = -10) => value + offset };
    });
    const followers = [new Newest(), new Newest(), new Newest()];
    const stops = [output, output, computed(() => output.value)].map(
      (one, at) => at < 2 + hasEffect && followers[at].follow(one),
    );
    for (const { changes, reads } of steps) {
      batch(() => {
        for (const [which, value] of changes) {
          plain[which] = value;
          if (which < 2) held[which].set(value);
          else choice.value = value;
        }
      });
      const wanted = (plain[plain[2] % 2] ?? -10) + plain[2];
      for (const follower of followers.slice(0, 2 + hasEffect)) expect(follower.value).toBe(wanted);
      if (reads) expect(output.value).toBe(wanted);
    }
    const last = followers.map(({ value }) => value);
    for (const stop of stops.filter(Boolean)) stop();
    for (const one of held) one.set(99);
    expect(followers.map(({ value }) => value)).toEqual(last);
  });
});

test("an effect runs once for each change of a simulator's value, also after changes that nothing read", () => {
  const [held, seen] = [new Held("a"), []];
  held.set(1);
  held.set(2);
  effect(() => void seen.push(held.signal.value));
  for (const value of [1, 1, 2, undefined]) held.set(value);
  expect(seen).toEqual([2, 1, 2, undefined]);
});
