import type { VNode } from "preact";
import type { DeviceInfo } from "../../messages.ts";
import { arrow, operate, type Props, polar, useMoved, usePress } from "./shared.ts";

/** A toggle switch's bat, leaning from -1 for down to 1 for up. */
function Bat({ lean }: { lean: number }): VNode {
  return (
    <svg class="bat" viewBox="-24 -30 48 60" aria-hidden="true">
      <path class="nut" d="M-16 0L-8 -14H8L16 0L8 14H-8Z" />
      <circle class="collar" r="8.5" />
      <path class="stem" d="M-3 0L-5.5 -19H5.5L3 0Z" style={{ scale: `1 ${lean}` }} />
      <circle class="tip" r="6.5" style={{ translate: `0 ${-19 * lean}px` }} />
    </svg>
  );
}

export function Toggle({ info, state, face: { legends } }: Props<"toggle">): VNode {
  const [on, move] = useMoved(state.value === true);
  function onClick(): void {
    move(!on);
    operate(info, !on);
  }
  return (
    <button
      type="button"
      class="toggle"
      role="switch"
      aria-checked={on}
      aria-label={info.label}
      disabled={!info.can.operate}
      onClick={onClick}
    >
      <small class={on ? "chosen" : undefined}>{legends?.[1] ?? "ON"}</small>
      <Bat lean={on ? 1 : -1} />
      {legends && <small class={on ? undefined : "chosen"}>{legends[0]}</small>}
    </button>
  );
}

interface Pushed {
  readonly info: DeviceInfo;
  readonly name: string;
  readonly down: boolean;
  /** What is sent as it goes down, and as it comes up. */
  readonly sends: readonly [unknown, unknown];
  readonly text?: string;
}

export function Push({ info, name, down, sends: [pressed, rest], text }: Pushed): VNode {
  const press = usePress(
    () => operate(info, pressed, rest),
    () => operate(info, rest),
  );
  return (
    <button
      type="button"
      class={text ? "key" : "push"}
      aria-pressed={down}
      aria-label={name}
      disabled={!info.can.operate}
      {...press}
    >
      {text}
    </button>
  );
}

export function Button({ info, state, face }: Props<"button">): VNode {
  const down = state.value === true;
  if (!face.latching) return <Push info={info} name={info.label} down={down} sends={[true, false]} />;
  return (
    <button
      type="button"
      class="push"
      aria-pressed={down}
      aria-label={info.label}
      disabled={!info.can.operate}
      onClick={() => operate(info, !down)}
    />
  );
}

export function Buttons({ info, state, face }: Props<"buttons">): VNode {
  const keys = Array.from({ length: face.count }, (_, index) => index);
  return (
    <span class="keys">
      {keys.map((key) => (
        <Push
          key={key}
          info={info}
          name={`${info.label} ${key}`}
          text={String(key)}
          down={state.value === key}
          sends={[key, -1]}
        />
      ))}
    </span>
  );
}

interface Place {
  readonly legend: string;
  readonly chosen: boolean;
  readonly disabled: boolean;
  onDown(): void;
  onUp(): void;
}

export function Position({ legend, chosen, disabled, onDown, onUp }: Place): VNode {
  return (
    <button type="button" aria-pressed={chosen} disabled={disabled} {...usePress(onDown, onUp)}>
      {legend}
    </button>
  );
}

/** Where a position springs back to, if it does. */
export const restOf = (held: readonly number[], position: number): number | undefined =>
  held.includes(position) ? position + (position === 0 ? 1 : -1) : undefined;

/** A switch of several positions, with a button for each. One that springs back does so as it is let go. */
export function Selector({ info, state, face: { type, legends, held } }: Props<"rotary" | "lever">): VNode {
  const [at, move] = useMoved(Number(state.value ?? 0));
  const last = legends.length - 1;
  function go(position: number | undefined): void {
    if (position === undefined || position < 0 || position > last) return;
    move(position);
    operate(info, position, restOf(held, position));
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    const way = arrow(event) * (type === "rotary" && /Up|Down/.test(event.key) ? -1 : 1);
    if (way !== 0 && !event.repeat) go(at + way);
  };
  const pitch = Math.min(45, 300 / last);
  const angleOf = (position: number): number => (position - last / 2) * pitch;
  return (
    <fieldset
      class={`selector ${type}`}
      aria-label={info.label}
      onKeyDown={onKeyDown}
      onKeyUp={(event) => arrow(event) && go(restOf(held, at))}
    >
      {type === "lever" ? (
        <Bat lean={at - 1} />
      ) : (
        <svg class="knob" viewBox="-30 -30 60 60" aria-hidden="true">
          {legends.map((legend, position) => {
            const { x, y } = polar(angleOf(position), 26);
            return <circle key={legend} class={position === at ? "stop chosen" : "stop"} cx={x} cy={y} r="1.8" />;
          })}
          <circle class="skirt" r="20" />
          <g class="turning" style={{ rotate: `${angleOf(at)}deg` }}>
            <rect class="grip" x="-5.5" y="-20" width="11" height="40" rx="4" />
            <path class="index" d="M0 -18V-5" />
          </g>
        </svg>
      )}
      <span class={last > 2 ? "positions many" : "positions"}>
        {legends.map((legend, position) => (
          <Position
            key={position}
            legend={legend}
            chosen={position === at && state.value !== undefined}
            disabled={!info.can.operate}
            onDown={() => go(position)}
            onUp={() => go(restOf(held, position))}
          />
        ))}
      </span>
    </fieldset>
  );
}
