import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type CockpitView, type CommandSession, didYouMean, type SimSession, UsageError } from "cockpit";
import { hasCockpit, until } from "cockpit/lib/tools";
import { type Player, streamPlayer, valuePlayer } from "./players.ts";
import { openRecording, type Recording } from "./reader.ts";

/** A short recording would be over before an Arduino has started. */
const BOARDS_MS = 10_000;
/** Time for the last values to be seen. */
const LINGER_MS = 1000;
/** At any speed, the boards get a turn this often. */
const YIELD_MS = 5;
const [LONGEST_SLEEP_MS, MOST_NAMED] = [2 ** 30, 8];

async function playOnce(
  recording: Recording,
  player: Player,
  speed: number,
  { log, signal }: SimSession<unknown>,
  sim: CockpitView["sim"],
): Promise<void> {
  const start = performance.now();
  let [yieldedAt, damaged] = [start, false];
  function onDamage(entry: number): void {
    if (!damaged)
      log.warn(
        `the recording is damaged or cut short at ${recording.raw ? "entry" : "line"} ${entry}. All that can be read is played`,
      );
    damaged = true;
  }
  for await (const { at, payload } of recording.frames(onDamage)) {
    const wait = start + at / speed - performance.now();
    if (wait >= 1 || performance.now() - yieldedAt > YIELD_MS) {
      await sleep(Math.min(Math.max(wait, 0), LONGEST_SLEEP_MS), undefined, { signal });
      yieldedAt = performance.now();
    }
    signal.throwIfAborted();
    player.play(payload);
  }
  const silent = new Set(sim.silent());
  const missing = player.missing().filter((name) => silent.has(name));
  if (missing.length > 0)
    log.warn(
      `the recording has nothing for ${missing.slice(0, MOST_NAMED).join(", ")}${missing.length > MOST_NAMED ? " and more" : ""}. Record with the profile and the rig that are to replay it`,
    );
}

/** `cockpit replay`. */
export async function replay(path: string, command: CommandSession): Promise<undefined> {
  const { options } = command;
  const sims = command.plugins("sim").map(({ name }) => name);
  const speed = Number(options.speed ?? 1);
  if (!(speed > 0))
    throw new UsageError(
      `--speed: "${options.speed}" is not a speed. Write a number above 0, with a point for decimals, such as 0.5`,
    );
  const recording = await openRecording(path);
  if (!sims.includes(recording.sim))
    throw new UsageError(
      `${path} is from "${recording.sim}", for which there is no plugin here. ${didYouMean(recording.sim, sims)}`,
    );
  // Only by its name: a path in a stranger's file must not choose what code runs.
  const recorded = hasCockpit(command)
    ? undefined
    : (await command.profiles()).find(({ name }) => name === recording.profile);

  const ended = new AbortController();
  const cockpit = await command.assemble({
    sim: recording.sim,
    profile: recorded?.name,
    async connect(session, own) {
      const { signal, log } = session;
      const title = `a replay of ${basename(path)}`;
      await until(() => cockpit.boards.values().every(({ link }) => link.value.connected), BOARDS_MS, signal);
      const player = recording.raw ? await streamPlayer(session, own, title) : valuePlayer(session, title);
      do {
        await playOnce(recording, player, speed, session, cockpit.sim);
        if (!options.loop) log.info("the recording has ended");
        await sleep(options.loop ? YIELD_MS : LINGER_MS, undefined, { signal });
      } while (options.loop);
      if (!options.hold) ended.abort();
    },
  });
  await cockpit.run(AbortSignal.any([command.signal, ended.signal]));
}
