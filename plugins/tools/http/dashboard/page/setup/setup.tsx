// The Setup tab: the simulator, the boards, and the rig's earlier versions.
import type { VNode } from "preact";
import { edits } from "../editor/edits.ts";
import { useAnswer } from "../editor/use_answer.ts";
import { store } from "../store.ts";
import { Boards } from "./boards.tsx";
import { Failure } from "./common.tsx";
import { Simulator } from "./simulator.tsx";
import { Versions } from "./versions.tsx";

function Sections(): VNode {
  const again = { again: store.online };
  const choices = useAnswer("setupChoices", {}, again);
  const forms = useAnswer("forms", {}, again);
  if (!choices.result || !forms.result) return <Failure error={choices.error ?? forms.error} />;
  const { unusedRig } = choices.result;
  if (unusedRig) return <p class="empty">This is still the demo. Start Cockpit again to use your new {unusedRig}.</p>;
  const edition = `${edits.count} ${store.layouts}`;
  return (
    <>
      <Boards kinds={choices.result.boards} forms={forms.result.boards} edition={edition} />
      <Simulator sims={choices.result.sims} forms={forms.result.sims} edition={edition} />
      <Versions edition={edition} />
    </>
  );
}

export function Setup(): VNode {
  if (!store.readOnly) return <Sections />;
  return <p class="empty">{store.online && "This page is read-only, so the setup is changed in the rig file."}</p>;
}
