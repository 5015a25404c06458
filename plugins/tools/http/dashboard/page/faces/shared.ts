import type { Range, Scalar } from "cockpit";
import { useRef, useState } from "preact/hooks";
import type { DeviceInfo, DeviceState, Face } from "../../messages.ts";
import { send } from "../store.ts";

export interface Props<Type extends Face["type"]> {
  readonly info: DeviceInfo;
  readonly state: DeviceState;
  readonly face: Face & { readonly type: Type };
}

/** How long a control shows where the hand put it, before it goes back to what the board says. */
const ECHO_MS = 700;

export const clamp = (value: number, low = 0, high = 1): number => Math.min(Math.max(value, low), high);
export const brief = (value: number): string => String(Number(value.toPrecision(4)));

export function potText(value: Scalar | undefined, [from, to]: Range): string {
  const decimals = Math.abs(to - from) >= 20 ? 0 : 2;
  return value === undefined ? "–" : (Number(Number(value).toFixed(decimals)) + 0).toFixed(decimals);
}

/** A point at an angle clockwise from the top, about the origin. */
export function polar(degrees: number, radius: number): { x: number; y: number } {
  const radians = (degrees * Math.PI) / 180;
  return { x: Number((radius * Math.sin(radians)).toFixed(2)), y: Number((-radius * Math.cos(radians)).toFixed(2)) };
}

export function operate({ id, can }: DeviceInfo, value: unknown, rest?: unknown): void {
  if (can.operate) send({ type: "operate", id, value, rest });
}

/** The value to draw and to go on from, and the way to move it. */
export function useMoved<T>(reported: T): [T, (value: T) => void] {
  const [moved, setMoved] = useState<{ value: T } | undefined>(undefined);
  const timer = useRef<number | undefined>(undefined);
  function move(value: T): void {
    setMoved({ value });
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => setMoved(undefined), ECHO_MS);
  }
  return [moved ? moved.value : reported, move];
}

/** The handlers of a button that is down for as long as a finger, the mouse or a key holds it. */
export function usePress(onDown: () => void, onUp: () => void) {
  const state = useRef({ down: false, at: 0 });
  function set(down: boolean): void {
    if (down === state.current.down) return;
    state.current = { down, at: performance.now() };
    (down ? onDown : onUp)();
  }
  const key = (down: boolean) => (event: KeyboardEvent) => {
    if (event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    set(down);
  };
  return {
    onPointerDown(event: PointerEvent): void {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      set(true);
    },
    onLostPointerCapture: () => set(false),
    onPointerUp: () => set(false),
    onBlur: () => set(false),
    onKeyDown: key(true),
    onKeyUp: key(false),
    onContextMenu: (event: Event) => event.preventDefault(),
    // A screen reader sends only this.
    onClick(event: MouseEvent): void {
      if (event.detail === 0 && performance.now() - state.current.at > 100) for (const down of [true, false]) set(down);
    },
  };
}

/** -1 or 1 for an arrow key, which then does not scroll the page. */
export function arrow(event: KeyboardEvent): number {
  const way = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 }[event.key] ?? 0;
  if (way !== 0) event.preventDefault();
  return way;
}
