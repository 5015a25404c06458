import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Keys } from "../../../editor/call.ts";
import type { KindForm } from "../../../editor/forms/mod.ts";
import type { SimChoice } from "../../../editor/setup/shapes.ts";
import { withKey } from "../editor/draft.ts";
import { Fields } from "../editor/fields.tsx";
import { useAnswer } from "../editor/use_answer.ts";
import { store } from "../store.ts";
import { Failure, Form, LinkLine } from "./common.tsx";
import { changeTo, save } from "./saving.ts";
import { addressKeys, type ChosenSim, SimChooser } from "./sim_chooser.tsx";

const PATH = ["sim"];

function addressOf({ host, port }: Keys): string {
  const name = String(host ?? "").includes(":") ? `[${host}]` : String(host ?? "");
  return port === undefined ? name : `${name || "127.0.0.1"}:${port}`;
}

interface Props {
  readonly sims: readonly SimChoice[];
  readonly forms: readonly KindForm[];
  /** Differs after each change of the rig. */
  readonly edition: string;
}

export function Simulator({ sims, forms, edition }: Props): VNode {
  const { result, error } = useAnswer("table", { path: PATH }, { again: edition });
  /** `before` is the table as it was when the builder began. */
  const [draft, setDraft] = useState<{ before: Keys | null; sim: ChosenSim; keys: Keys }>();
  const link = store.links.find(({ kind }) => kind === "simulator");
  if (!result || !link) return <Failure error={error} />;

  const written = result.keys ?? {};
  // The rig may call it by a nickname.
  const kind = sims.find(({ kind }) => kind === written.use)?.kind ?? link.name;
  const saved = { before: result.keys, sim: { kind, address: addressOf(written) }, keys: written };
  const shown = draft ?? saved;
  const titleOf = (name: string): string => sims.find(({ kind }) => kind === name)?.title ?? name;
  const hasHost = sims.some((sim) => sim.kind === shown.sim.kind && sim.host !== "none");
  const fields = forms.find((form) => form.kind === shown.sim.kind)?.fields ?? [];

  function choose(sim: ChosenSim): void {
    if (sim.kind === shown.sim.kind) setDraft({ ...shown, sim });
    // One simulator's options mean nothing to another.
    else setDraft(sim.kind === kind ? undefined : { before: shown.before, sim, keys: { use: sim.kind } });
  }
  async function submit(): Promise<void> {
    const { before, sim, keys } = shown;
    const { host: _host, port: _port, ...others } = keys;
    const keepsAddress = !hasHost || (sim.kind === kind && sim.address === saved.sim.address);
    const now = keepsAddress ? keys : { ...others, ...addressKeys(sim.address) };
    const label = sim.kind === kind ? `Change the settings of ${titleOf(kind)}` : `Fly ${titleOf(sim.kind)}`;
    await save([changeTo(PATH, before, before ?? {}, { use: sim.kind, ...now })], label);
    setDraft(undefined);
  }

  return (
    <section class="card" aria-label="Simulator">
      <Form action={draft && "Save"} back="Cancel" onSubmit={submit} onBack={draft && (() => setDraft(undefined))}>
        <h2>Simulator</h2>
        <div>
          <b>{titleOf(link.name)}</b>
          <LinkLine link={link} />
        </div>
        <SimChooser sims={sims} value={shown.sim} onChange={choose} />
        <Fields
          key={shown.sim.kind}
          fields={fields
            .filter(({ key }) => !hasHost || (key !== "host" && key !== "port"))
            .map((field) => ({ ...field, advanced: !field.required }))}
          values={shown.keys}
          onChange={(key, value) => setDraft({ ...shown, keys: withKey(shown.keys, key, value) })}
        />
      </Form>
    </section>
  );
}
