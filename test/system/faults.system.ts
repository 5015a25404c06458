import { expect, test } from "bun:test";
import { LONG } from "../support/data.ts";
import { ordeal } from "../support/ordeal.ts";
import { SIM_FAULTS } from "../support/sim_faults.ts";

const SEED = Number(process.env.COCKPIT_TEST_SEED ?? 1);
const ROUNDS = LONG ? 10 : 1;

test(
  "after each fault the outputs are right, and no command is false, late or stuck",
  async () => {
    const { cockpit, census, suffer, faults, simulators, changeSimulator } = await ordeal(SEED);
    // The first look-up in the Web API starts a thread of Bun's, which has descriptors of its own.
    for (let turn = 0; turn < simulators; turn++) await changeSimulator();
    const before = await census();
    const shuffled = faults();
    /** A short run gives each simulator all of its own faults, and a share of the others. */
    const isDue = (name, turn) => LONG || name in SIM_FAULTS || shuffled.indexOf(name) % simulators === turn;
    for (let turn = 0; turn < ROUNDS * simulators; turn++) {
      for (const name of faults()) if (isDue(name, turn)) await suffer(name);
      await changeSimulator();
    }
    expect((await census()).descriptors).toBeLessThanOrEqual(before.descriptors + 2);
    expect(await cockpit.stop()).toBe(0);
  },
  400_000 * ROUNDS,
);
