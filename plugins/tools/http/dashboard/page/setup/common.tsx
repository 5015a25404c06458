// Small pieces of the welcome and of the Setup tab.
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { BoardKind, NewBoard } from "../../../editor/setup/shapes.ts";
import type { LinkInfo } from "../../messages.ts";
import { Problems } from "../editor/fields.tsx";

export const titleOf = (kinds: readonly BoardKind[], wanted: string | undefined): string =>
  kinds.find(({ kind }) => kind === wanted)?.title ?? wanted ?? "Arduino";

export const familyOf = (kinds: readonly BoardKind[], wanted: string): string | undefined =>
  kinds.find(({ kind }) => kind === wanted)?.family;

export const isArduino = (kinds: readonly BoardKind[], wanted: unknown): boolean =>
  kinds.some((choice) => choice.isArduino && choice.kind === wanted);

/** Those in the rig, and those that are stored on the boards. */
export const namesOf = (boards: readonly NewBoard[]): string[] =>
  boards.flatMap(({ id, keys }) => [id, keys.name ?? id]);

export const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? "" : "s"}`;

export const sameName = (a: unknown, b: unknown): boolean => String(a).toLowerCase() === String(b).toLowerCase();

/** The name, or else the first of "name-2", "name-3"… that is not taken. */
export function freeName(name: string, taken: readonly string[]): string {
  let free = name;
  for (let number = 2; taken.some((other) => sameName(other, free)); number++) free = `${name}-${number}`;
  return free;
}

export const whereIs = (port: unknown): string =>
  port === "virtual" ? "virtual" : port === undefined ? "found by itself" : `on ${port}`;

export const describeBoard = (kinds: readonly BoardKind[], { keys }: NewBoard): string =>
  `${titleOf(kinds, keys.kind)}, ${whereIs(keys.port)}`;

export interface Work {
  readonly busy: boolean;
  readonly error: string | undefined;
  /** Does nothing while it is busy. */
  run(work: () => unknown): void;
}

/** For what a button begins. */
export function useWork(): Work {
  const [state, setState] = useState<{ busy: boolean; error?: string }>({ busy: false });
  async function run(work: () => unknown): Promise<void> {
    if (state.busy) return;
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error: (error as Error).message });
    }
  }
  return { busy: state.busy, error: state.error, run };
}

export const Failure = ({ error }: { error: string | undefined }): VNode => (
  <Problems problems={(error?.split("\n") ?? []).map((message) => ({ message }))} />
);

/** Takes the focus as it appears, so that a keyboard or a screen reader goes on from here. */
export function Heading({ children }: { children: ComponentChildren }): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), []);
  return (
    <h3 ref={heading} tabIndex={-1}>
      {children}
    </h3>
  );
}

interface ChoiceProps {
  readonly title: string;
  readonly hint: string;
  readonly badge?: string | undefined;
  readonly pressed?: boolean;
  readonly disabled?: boolean;
  onClick(): void;
}

export function Choice({ title, hint, badge, pressed, disabled, onClick }: ChoiceProps): VNode {
  return (
    <button type="button" class="choice" aria-pressed={pressed} disabled={disabled} onClick={onClick}>
      <b>{title}</b>
      <small>{hint}</small>
      {badge && <small class="badge">{badge}</small>}
    </button>
  );
}

interface FormProps {
  /** The main button's words. With none, there is no such button. */
  readonly action?: string | undefined;
  /** True if that button is not the usual way on. */
  readonly quiet?: boolean;
  readonly back?: string;
  readonly children: ComponentChildren;
  onSubmit?(): unknown;
  onBack?: (() => void) | undefined;
}

/** Enter submits it, and what that throws is shown above its buttons. */
export function Form({ action, quiet, back = "Back", children, onSubmit, onBack }: FormProps): VNode {
  const { busy, error, run } = useWork();
  function submit(event: Event): void {
    event.preventDefault();
    if (action && onSubmit) run(onSubmit);
  }
  return (
    <form class="form" aria-busy={busy} onSubmit={submit}>
      {children}
      <Failure error={error} />
      <div class="tools buttons">
        {onBack && (
          <button type="button" class="action" disabled={busy} onClick={onBack}>
            {back}
          </button>
        )}
        {action && (
          <button type="submit" class={quiet ? "action" : "action main"} aria-disabled={busy}>
            {action}
          </button>
        )}
      </div>
    </form>
  );
}

export function LinkLine({ link: { connected, detail } }: { link: LinkInfo }): VNode {
  return (
    <small class={`link ${connected ? "up" : "down"}`}>
      {connected ? "Connected" : "Waiting"}: {detail}
    </small>
  );
}
