// An aircraft's levers, seen from the seat: forward is up.
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { DeviceInfo } from "../../messages.ts";
import { arrow, clamp, operate, type Props, potText, useMoved } from "./shared.ts";
import { Position, restOf } from "./switches.tsx";

/** A press that moves less than this is a tap. */
const DRAG_PIXELS = 4;
/** How many presses of an arrow key take a pot's lever from end to end. */
const KEY_STEPS = 50;

/** Each knob has the shape by which a pilot knows it in the dark. */
const KNOBS: Readonly<Record<Props<"handle">["face"]["look"], VNode>> = {
  gear: (
    <>
      <circle r="14" />
      <circle class="hub" r="7" />
      <circle r="2.5" />
    </>
  ),
  flaps: <path d="M-18 0C-18 -9 -4 -9 19 5C4 4 -18 8 -18 0Z" />,
  "speed-brake": <path d="M-17 -6H17L13 6H-13Z" />,
  "parking-brake": <path d="M-17 -8H17V0H5V9H-5V0H-17Z" />,
  throttle: <rect x="-17" y="-9" width="34" height="18" rx="9" />,
  propeller: <path d="M-15 8V-9H-9V-4H-3V-9H3V-4H9V-9H15V8Z" />,
  mixture: <path d="M0 -13L4 -8L10 -9L9 -3L14 0L9 3L10 9L4 8L0 13L-4 8L-10 9L-9 3L-14 0L-9 -3L-10 -9L-4 -8Z" />,
  lever: <circle r="10" />,
};

interface Slotted {
  readonly info: DeviceInfo;
  readonly look: keyof typeof KNOBS;
  /** From 0 at the bottom to `steps` at the top. */
  readonly at: number;
  readonly steps: number;
  readonly text: string | undefined;
  onMove(to: number): void;
  onRelease?(): void;
  /** The knob is pressed and not dragged, or Space or Enter is. */
  onTap?: (() => void) | undefined;
}

/** A knob in its slot. Only the knob takes a drag, so a finger that scrolls the page over the slot moves nothing. */
function Slot({ info, look, at, steps, text, onMove, onRelease, onTap }: Slotted): VNode {
  const travel = useRef<HTMLSpanElement>(null);
  const drag = useRef<{ y: number; from: number; moved: boolean } | undefined>(undefined);
  const box = (): DOMRect => travel.current?.getBoundingClientRect() ?? new DOMRect(0, 0, 1, 1);
  function go(to: number): void {
    const next = clamp(Math.round(to), 0, steps);
    if (next !== at) onMove(next);
  }
  const slot = {
    onClick(event: MouseEvent): void {
      if (!(event.target as Element).closest("svg")) go((steps * (box().bottom - event.clientY)) / box().height);
    },
    onKeyDown(event: KeyboardEvent): void {
      const way = arrow(event);
      // A key that is held down goes on through a pot's travel, but not through detents.
      if (way !== 0 && (steps > KEY_STEPS || !event.repeat)) go(at + way * Math.ceil(steps / KEY_STEPS));
      const run = { Home: () => go(0), End: () => go(steps), " ": onTap, Enter: onTap }[event.key];
      if (run) event.preventDefault();
      if (!event.repeat) run?.();
    },
    onKeyUp: onRelease,
    onBlur: onRelease,
  };
  const knob = {
    onPointerDown(event: PointerEvent): void {
      if (event.button !== 0) return;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      drag.current = { y: event.clientY, from: at, moved: false };
    },
    onPointerMove(event: PointerEvent): void {
      if (drag.current === undefined) return;
      const raised = drag.current.y - event.clientY;
      drag.current.moved ||= Math.abs(raised) >= DRAG_PIXELS;
      if (drag.current.moved) go(drag.current.from + (steps * raised) / box().height);
    },
    onPointerUp: () => drag.current?.moved === false && onTap?.(),
    onLostPointerCapture(): void {
      drag.current = undefined;
      onRelease?.();
    },
  };
  const enabled = info.can.operate;
  return (
    <span
      class="slot"
      role="slider"
      tabIndex={enabled ? 0 : -1}
      aria-disabled={!enabled}
      aria-label={info.label}
      aria-orientation="vertical"
      aria-valuemin={0}
      aria-valuemax={steps}
      aria-valuenow={at}
      aria-valuetext={text}
      {...(enabled && slot)}
    >
      <span class="travel" ref={travel}>
        <svg
          class={`look-${look}`}
          viewBox="-20 -18 40 36"
          aria-hidden="true"
          style={{ bottom: `${(100 * at) / steps}%` }}
          {...(enabled && knob)}
        >
          {KNOBS[look]}
        </svg>
      </span>
    </span>
  );
}

/** A switch as a lever with detents. */
export function Handle({ info, state, face: { look, legends, held, firstOnTop, onOff } }: Props<"handle">): VNode {
  const [at, move] = useMoved(Number(state.value ?? 0));
  const last = legends.length - 1;
  /** Turns a position into a height, and back. */
  const turned = (position: number): number => (firstOnTop ? last - position : position);
  function go(position: number | undefined): void {
    if (position === undefined) return;
    move(position);
    operate(info, onOff ? position === 1 : position, restOf(held, position));
  }
  return (
    <span class="handle" style={{ "--detents": legends.length }}>
      <Slot
        {...{ info, look }}
        at={turned(at)}
        steps={last}
        text={state.text}
        onMove={(to) => go(turned(to))}
        onRelease={() => go(restOf(held, at))}
        onTap={last === 1 ? () => go(1 - at) : undefined}
      />
      <span class="positions">
        {legends.map((_, row) => {
          const position = turned(last - row);
          return (
            <Position
              key={position}
              legend={legends[position] ?? ""}
              chosen={position === at && state.value !== undefined}
              disabled={!info.can.operate}
              onDown={() => go(position)}
              onUp={() => go(restOf(held, position))}
            />
          );
        })}
      </span>
    </span>
  );
}

/** A pot as a lever. */
export function Quadrant({ info, state, face: { look, range, legends, firstOnTop } }: Props<"quadrant">): VNode {
  const [bottom, top] = firstOnTop ? [range[1], range[0]] : range;
  const [below, above] = (firstOnTop ? legends?.toReversed() : legends) ?? [];
  const [at, move] = useMoved(Math.round(100 * clamp((Number(state.value ?? range[0]) - bottom) / (top - bottom))));
  function onMove(to: number): void {
    move(to);
    operate(info, to === 100 ? top : bottom + (to / 100) * (top - bottom));
  }
  const text = potText(state.value, range);
  return (
    <span class="quadrant">
      <small>{above}</small>
      <Slot {...{ info, look, at, text, onMove }} steps={100} />
      <small>{below}</small>
      <output>{text}</output>
    </span>
  );
}
