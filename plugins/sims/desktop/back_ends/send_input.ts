import type { Session } from "cockpit";
import { FIRST_BUTTON, FIRST_CLICK, isModifier } from "../keys.ts";
import type { BackEnd } from "./choice.ts";
import { keyEvent, PAUSE, pointEvent } from "./send_input_events.ts";

export interface WindowsInput {
  /** False if Windows refused it. */
  send(event: Uint8Array): boolean;
  /** True if the window in front runs as administrator and we do not. Windows then drops our input, and reports success. */
  administratorInFront(): boolean;
  readonly repeatAfterMs: number;
  readonly repeatEveryMs: number;
}

const RETRY_MS = 250;
const ADMINISTRATOR =
  "the program in front runs as administrator, so Windows drops what Cockpit types. Start it the usual way, or run Cockpit as administrator too";
const REFUSED = "Windows takes no keys just now. Unlock the screen, or answer the question that it shows";

export function openSendInput({ log }: Pick<Session, "log">, windows: WindowsInput): BackEnd {
  /** Keys whose release did not get through, which would otherwise stay down. */
  const stuck = new Set<number>();
  let retry: Timer | undefined;
  let repeat: { code: number; timer: Timer } | undefined;
  let lastFault: string | undefined;

  function send(event: Uint8Array): boolean {
    const sent = windows.send(event);
    const fault = windows.administratorInFront() ? ADMINISTRATOR : sent ? undefined : REFUSED;
    if (fault && fault !== lastFault) log.warn(fault);
    lastFault = fault;
    return fault === undefined;
  }

  function releaseStuck(): void {
    clearTimeout(retry);
    for (const code of stuck) if (send(keyEvent(code, false))) stuck.delete(code);
    if (stuck.size > 0) retry = setTimeout(releaseStuck, RETRY_MS);
  }

  /** Windows repeats only a real keyboard's keys, and some simulators move a control by the repeats. */
  function repeatAfter(code: number, milliseconds: number): void {
    const timer = setTimeout(() => {
      if (send(keyEvent(code, true))) repeatAfter(code, windows.repeatEveryMs);
    }, milliseconds);
    repeat = { code, timer };
  }

  function press(code: number): void {
    stuck.delete(code);
    const sent = send(keyEvent(code, true));
    if (code >= FIRST_CLICK) return;
    // As on a keyboard, only the newest key repeats.
    clearTimeout(repeat?.timer);
    if (sent && !isModifier(code) && code !== PAUSE) repeatAfter(code, windows.repeatAfterMs);
  }

  function release(code: number): void {
    if (repeat?.code === code) clearTimeout(repeat.timer);
    stuck.add(code);
    releaseStuck();
  }

  return {
    title: "typing on this PC, through SendInput",
    hasJoystick: false,
    typesOnWindows: true,
    key(code, down) {
      if (code < FIRST_BUTTON) (down ? press : release)(code);
    },
    point: (x, y) => void send(pointEvent(x, y)),
    axis() {},
    async close() {
      releaseStuck();
      clearTimeout(retry);
      clearTimeout(repeat?.timer);
    },
  };
}
