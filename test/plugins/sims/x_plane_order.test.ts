import { expect, test } from "bun:test";
import { CommandQueue } from "../../../plugins/sims/x_plane/command_queue.ts";

/** The frames and the Web API's answers come when the test says. */
function queue() {
  const [sent, answers] = [[], []];
  const connection = {
    request(_, { commands, datarefs }) {
      sent.push(commands ? `held ${commands[0].is_active}` : `web ${datarefs[0].value}`);
      return new Promise((resolve) => answers.push(resolve));
    },
  };
  const entries = { "a/double": { id: 1, value_type: "double" }, "a/starter": { id: 2 } };
  const web = { connection, entry: (_, name) => entries[name] };
  const commands = new CommandQueue({ refused() {} }, { write: ({ name }) => sent.push(name) }, web);
  const frames = (count) => Array.from({ length: count }, () => commands.onFrame());
  const answer = async (result) => {
    for (const resolve of answers.splice(0)) resolve(result);
    await new Promise(setImmediate);
  };
  return { commands, web, sent, frames, answer };
}

test("a hold waits for the command before it, and the next command for its answer", async () => {
  const { commands, sent, frames, answer } = queue();
  commands.add({ name: "a/magnetos" });
  commands.hold("a/starter")();
  commands.add({ name: "a/pump" });
  frames(1);
  expect(sent).toEqual(["a/magnetos"]);
  frames(1);
  expect(sent).toEqual(["a/magnetos", "held true", "held false"]);
  await answer({ success: true });
  expect(sent.slice(3)).toEqual(["a/pump"]);
});

test("a lever neither waits for the Web API nor holds it up, and only its newest position waits", () => {
  const { commands, sent, frames } = queue();
  const yoke = { name: "a/yoke", value: 0.5, continuous: true };
  commands.add(yoke);
  commands.hold("a/starter");
  commands.add(yoke);
  expect(sent.splice(0)).toEqual(["a/yoke", "held true", "a/yoke"]);
  commands.add({ name: "a/pump" });
  for (const value of [1, 2, 3]) commands.add({ name: "a/double", value, continuous: true });
  frames(12);
  expect(sent).toEqual(["a/pump", "web 3"]);
});

test("when the Web API is lost, what it may have taken is not sent again, and the rest goes over UDP", async () => {
  const { commands, web, sent, answer } = queue();
  for (const command of [{ name: "a/double", value: 1 }, { name: "a/pump" }, { name: "a/double", value: 2 }])
    commands.add(command);
  Object.assign(web, { connection: undefined, entry: () => undefined });
  await answer(undefined);
  expect(sent).toEqual(["web 1", "a/pump", "a/double"]);
});

test("where a switch stands is sent again if the Web API lost it, but not once it has moved on, nor in another flight", async () => {
  for (const [values, newFlight, expected] of [
    [[1], false, ["web 1", "a/double"]],
    [[1, 0], false, ["web 1", "web 0", "a/double"]],
    [[1], true, ["web 1"]],
  ]) {
    const { commands, web, sent, answer } = queue();
    for (const value of values) commands.add({ name: "a/double", value, continuous: true });
    if (newFlight) commands.drop();
    Object.assign(web, { connection: undefined, entry: () => undefined });
    await answer(undefined);
    expect(sent).toEqual(expected);
  }
});

test("a new flight drops what waits, and still lets go of what is held", async () => {
  const { commands, sent, frames, answer } = queue();
  const release = commands.hold("a/starter");
  commands.add({ name: "a/pump" });
  release();
  commands.drop();
  await answer({ success: true });
  frames(20);
  expect(sent).toEqual(["held true", "held false"]);
});
