import type { VNode } from "preact";
import { Editor } from "./editor/editor.tsx";
import { Setup } from "./setup/setup.tsx";
import { Welcome } from "./setup/welcome.tsx";
import { store, VIEWS, type View } from "./store.ts";
import { brokenEdit, Faults, faultCount } from "./views/faults.tsx";
import { Inspector } from "./views/inspector.tsx";
import { Panel } from "./views/panel.tsx";
import { Plots } from "./views/plots.tsx";
import { TraceView } from "./views/trace.tsx";
import { Wiring } from "./views/wiring.tsx";

const PAGES: Record<View, () => VNode> = {
  panel: Panel,
  faults: Faults,
  trace: TraceView,
  plot: Plots,
  wiring: Wiring,
  setup: Setup,
};

function Header(): VNode {
  const faults = faultCount();
  return (
    <header>
      <h1>{store.title}</h1>
      <a class="links" href="#faults">
        {store.links.map(({ name, kind, connected, detail }) => (
          <span key={kind + name} class={`link ${connected && store.online ? "up" : "down"}`} title={detail}>
            {name}
          </span>
        ))}
      </a>
      <nav>
        {VIEWS.filter((view) => view !== "setup" || !store.readOnly).map((view) => (
          <a key={view} href={`#${view}`} aria-current={view === store.view ? "page" : undefined}>
            {view}
            {view === "faults" && faults > 0 && <b>{faults}</b>}
          </a>
        ))}
      </nav>
    </header>
  );
}

export function App(): VNode {
  const isWelcome = store.isDemo && store.view === "setup";
  const Page = isWelcome ? Welcome : PAGES[store.view];
  const edit = brokenEdit();
  return (
    <>
      {!isWelcome && <Header />}
      {store.isDemo && !isWelcome && (
        <p class="demo-note">
          This is a demo, with a made-up simulator and virtual boards. Try its switches.
          <a class="action main" href="#setup">
            Set up my cockpit
          </a>
        </p>
      )}
      {!store.online && (
        <p class="banner" role="status">
          Waiting for Cockpit. Is it running? This page connects by itself.
        </p>
      )}
      {store.online && edit.length > 0 && (
        <p class="banner" role="alert">
          <b>The last edit is not in use.</b> {edit.join("\n")}
        </p>
      )}
      <main class={store.online ? store.view : `${store.view} offline`}>
        <Page />
      </main>
      <Inspector />
      <Editor />
      {store.toast && !store.inspected && (
        <p class="toast" role="alert">
          {store.toast}
        </p>
      )}
    </>
  );
}
