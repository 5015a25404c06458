import type { Range } from "cockpit";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { arrow, clamp, operate, type Props, polar, potText, useMoved } from "./shared.ts";
import { Push } from "./switches.tsx";

const DETENT_DEGREES = 18;
const DRAG_PIXELS = 10;
const KNURLS = Array.from({ length: 20 }, (_, index) => [polar(18 * index, 17), polar(18 * index, 22)] as const);

/** It turns by a drag, the wheel, the arrow keys, or its two buttons. */
export function Encoder({ info, state, face }: Props<"encoder">): VNode {
  const [total, disabled] = [Number(state.value ?? 0), !info.can.operate];
  const dragged = useRef<number | undefined>(undefined);
  const turn = (detents: number): void => void (detents !== 0 && operate(info, detents));
  const isWheel = face.look === "trim-wheel";
  /** A trim wheel counts up as it is rolled back, which is down the page. */
  const upward = isWheel ? -1 : 1;
  const reach = ({ clientX, clientY }: PointerEvent): number => (isWheel ? clientY : clientX - clientY);
  const handlers = {
    onKeyDown: (event: KeyboardEvent) => turn(upward * arrow(event)),
    onWheel(event: WheelEvent): void {
      // Only once it has the focus, or scrolling the page would turn every knob on the way.
      if (document.activeElement !== event.currentTarget) return;
      event.preventDefault();
      turn(-upward * Math.sign(event.deltaY));
    },
    onPointerDown(event: PointerEvent): void {
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      dragged.current = reach(event);
    },
    onPointerMove(event: PointerEvent): void {
      if (dragged.current === undefined) return;
      const detents = Math.trunc((reach(event) - dragged.current) / DRAG_PIXELS);
      dragged.current += detents * DRAG_PIXELS;
      turn(detents);
    },
    onLostPointerCapture: () => (dragged.current = undefined),
  };
  const spinner = {
    role: "spinbutton",
    tabIndex: disabled ? -1 : 0,
    "aria-disabled": disabled,
    "aria-label": info.label,
    "aria-valuenow": total,
    ...(!disabled && handlers),
  } as const;
  const push = face.pushes && (
    <Push info={info} name={`${info.label} push`} text="●" down={Number(state.more?.mode) > 0} sends={[true, false]} />
  );
  if (isWheel)
    return (
      <span class="trim-wheel">
        <button type="button" tabIndex={-1} disabled={disabled} onClick={() => turn(-1)}>
          <small>NOSE DN</small>
        </button>
        <span {...spinner} style={{ "--rolled": `${4 * total}px` }} />
        <button type="button" tabIndex={-1} disabled={disabled} onClick={() => turn(1)}>
          <small>NOSE UP</small>
        </button>
        {push}
      </span>
    );
  return (
    <span class="encoder">
      <span {...spinner}>
        <svg class="knob" viewBox="-24 -24 48 48" aria-hidden="true">
          <circle class="skirt" r="22" />
          <g class="turning" style={{ rotate: `${DETENT_DEGREES * total}deg` }}>
            <path class="knurls" d={KNURLS.map(([from, to]) => `M${from.x} ${from.y}L${to.x} ${to.y}`).join("")} />
            <circle class="grip" r="16" />
            <circle class="dot" cy="-11" r="2" />
          </g>
        </svg>
      </span>
      <span class="keys">
        <button
          type="button"
          class="key"
          tabIndex={-1}
          aria-label={`${info.label} down`}
          disabled={disabled}
          onClick={() => turn(-1)}
        >
          −
        </button>
        {push}
        <button
          type="button"
          class="key"
          tabIndex={-1}
          aria-label={`${info.label} up`}
          disabled={disabled}
          onClick={() => turn(1)}
        >
          +
        </button>
      </span>
    </span>
  );
}

interface Slid {
  readonly name: string;
  readonly range: Range;
  readonly value: number;
  readonly disabled: boolean;
  onMove(value: number): void;
}

function Slider({ name, range: [from, to], value, disabled, onMove }: Slid): VNode {
  const [share, move] = useMoved(clamp((value - from) / (to - from)));
  // It fills from its zero, which for an axis is the middle.
  const zero = clamp(-from / (to - from));
  const style = { "--from": `${100 * Math.min(zero, share)}%`, "--to": `${100 * Math.max(zero, share)}%` };
  function onInput(event: Event): void {
    const moved = (event.currentTarget as HTMLInputElement).valueAsNumber / 100;
    move(moved);
    onMove(moved === 1 ? to : from + moved * (to - from));
  }
  return (
    <input
      type="range"
      min="0"
      max="100"
      value={Math.round(100 * share)}
      aria-label={name}
      {...{ disabled, style, onInput }}
    />
  );
}

export function Pot({ info, state, face: { range } }: Props<"pot">): VNode {
  const value = Number(state.value ?? range[0]);
  return (
    <span class="pot">
      <output>{potText(state.value, range)}</output>
      <Slider
        name={info.label}
        range={range}
        value={value}
        disabled={!info.can.operate}
        onMove={(to) => operate(info, to)}
      />
    </span>
  );
}

export function Tilt({ info, state }: Props<"tilt">): VNode {
  const [[pitch, roll], setPose] = useState([0, 0] as [number, number]);
  function pose(...angles: [number, number]): void {
    setPose(angles);
    operate(info, angles);
  }
  const [across, down] = [Number(state.more?.roll ?? 0), Number(state.more?.pitch ?? 0)];
  return (
    <span class="tilt">
      <svg viewBox="-30 -30 60 60" role="img" aria-label={`${info.label}: ${state.text ?? "no value"}`}>
        <rect class="glass" x="-29" y="-29" width="58" height="58" rx="6" />
        <path class="minor" d="M-24 0H24M0 -24V24" />
        {state.value !== undefined && <circle class="dot" cx={24 * across} cy={24 * down} r="4" />}
      </svg>
      {info.can.operate && (
        <span>
          <Slider
            name={`${info.label} pitch`}
            range={[-60, 60]}
            value={pitch}
            disabled={false}
            onMove={(to) => pose(to, roll)}
          />
          <Slider
            name={`${info.label} roll`}
            range={[-60, 60]}
            value={roll}
            disabled={false}
            onMove={(to) => pose(pitch, to)}
          />
        </span>
      )}
    </span>
  );
}
