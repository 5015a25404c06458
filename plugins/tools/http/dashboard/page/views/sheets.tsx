import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { store } from "../store.ts";

/** The sheets that `cockpit wiring` prints. They are in a shadow root, so that they keep their own style. */
export function Sheets(): VNode {
  const host = useRef<HTMLDivElement>(null);
  const [failed, setFailed] = useState(false);
  useEffect(() => {
    const leaving = new AbortController();
    async function show(): Promise<void> {
      const response = await fetch(`/wiring.json${location.search}`, { signal: leaving.signal });
      if (!response.ok) throw new Error(response.statusText);
      const { markup, style } = (await response.json()) as { markup: string; style: string };
      const root = host.current?.shadowRoot ?? host.current?.attachShadow({ mode: "open" });
      if (!root) return;
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(style);
      root.adoptedStyleSheets = [sheet];
      // The runtime has escaped every name and legend in it.
      root.innerHTML = markup;
      setFailed(false);
    }
    show().catch(() => leaving.signal.aborted || setFailed(true));
    return () => leaving.abort();
  }, [store.devices]);
  return (
    <section class="card">
      <h2>Wiring sheets</h2>
      <p>
        <a class="action" href={`/wiring${location.search}`} target="_blank" rel="noreferrer">
          Open them to print
        </a>
      </p>
      {failed && <p>The sheets could not be loaded. Reload this page once Cockpit is running.</p>}
      <div ref={host} hidden={failed} />
    </section>
  );
}
