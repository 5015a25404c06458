// The editor's side of a board whose pins are named numbers.
import { effect, type Part, type Session, untracked } from "cockpit";
import type { BoardPin, Learner, Learning, PinReading } from "cockpit/lib/learning";
import { FULL_SCALE, type Pin } from "cockpit/lib/parts";
import { type Channel, channelName } from "./channels.ts";

/** One of a board's inputs. */
export interface ChannelPin {
  /** As a rig writes it. */
  readonly pin: Pin;
  readonly isAxis: boolean;
}

type Read = (name: string) => Channel | undefined;

/** Coarse enough that an axis at rest is not heard again and again. */
const COUNTS_STEP = 4;

function readingOf({ pin, isAxis }: ChannelPin, { value, min, max }: Channel): PinReading {
  if (!isAxis) return { pin, closed: value > min };
  const counts = COUNTS_STEP * Math.round((FULL_SCALE * (value - min)) / (max - min) / COUNTS_STEP);
  return { pin, counts: Math.min(Math.max(counts, 0), FULL_SCALE) };
}

/** Gives the function to call with each report. `report` tells apart those that carry different pins. */
export function hearChannels(
  learner: Learner,
  pins: readonly ChannelPin[],
  session: Pick<Session, "signal">,
): (read: Read, report?: number) => void {
  const latest = new Map<number, Read>();
  const named = pins.map((pin) => [channelName(pin.pin), pin] as const);
  const readingsIn = (read: Read): PinReading[] =>
    named.flatMap(([name, pin]) => {
      const channel = read(name);
      return channel ? readingOf(pin, channel) : [];
    });
  const isClosed = (reading: PinReading): boolean => "closed" in reading && reading.closed;
  function hear(read: Read, isFirst = false): void {
    // A selector leaves one position before it comes to the next.
    const readings = readingsIn(read).sort((a, b) => Number(isClosed(a)) - Number(isClosed(b)));
    const [closed, ...more] = readings.filter(isClosed);
    // A board that speaks only when something moves has just told of the move.
    if (isFirst && closed && more.length === 0) learner.hear({ pin: closed.pin, closed: false });
    for (const reading of readings) learner.hear(reading);
  }
  const stop = effect(() => {
    if (learner.listening.value) untracked(() => latest.forEach((read) => void hear(read)));
  });
  session.signal.addEventListener("abort", stop);
  return (read, report = 0) => {
    if (learner.listening.peek()) hear(read, !latest.has(report));
    latest.set(report, read);
  };
}

/** Those of a board's inputs that suit a part. */
export function channelsFor({ type }: Part, pins: readonly ChannelPin[]): BoardPin[] {
  const takesAxis = type === "analog" || type === "motion";
  const takesButton = type === "contact" || type === "quadrature";
  return pins.filter(({ isAxis }) => (isAxis ? takesAxis : takesButton)).map(({ pin }) => ({ pin }));
}

/** As `Learning.listen`, less the names that devices are on. */
export const listenToFree =
  (learner: Learner, used: { has(name: string): boolean }): Learning["listen"] =>
  (hear, until) =>
    learner.listen((reading) => used.has(channelName(reading.pin)) || hear(reading), until);
