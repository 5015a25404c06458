import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  readonly title: string;
  readonly wide?: boolean;
  readonly children: ComponentChildren;
  onClose(): void;
}

/** It is open for as long as it is shown. A click beside it does not close it, since a form would be lost. */
export function Dialog({ title, wide = false, children, onClose }: Props): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () =>
      void setTimeout(() => opener instanceof HTMLElement && !document.querySelector("dialog[open]") && opener.focus());
  }, []);
  return (
    <dialog ref={dialog} class={wide ? "editor wide" : "editor"} aria-label={title} onClose={onClose}>
      <div class="card">
        <div class="tools">
          <h2>{title}</h2>
          <button type="button" class="action" onClick={onClose}>
            Close
          </button>
        </div>
        {children}
      </div>
    </dialog>
  );
}
