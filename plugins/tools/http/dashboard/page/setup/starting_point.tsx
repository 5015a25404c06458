// The welcome's last step.
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { BoardKind, NewBoard } from "../../../editor/setup/shapes.ts";
import { ask, type InputOf } from "../editor/ask.ts";
import { useAnswer } from "../editor/use_answer.ts";
import { Choice, Failure, Form, Heading, useWork } from "./common.tsx";
import { FromProfile } from "./from_profile.tsx";
import { FromProject } from "./from_project.tsx";
import type { ChosenSim } from "./sim_chooser.tsx";

interface Props {
  readonly sim: ChosenSim;
  readonly kinds: readonly BoardKind[];
  readonly boards: readonly NewBoard[];
  /** A MobiFlight project's. */
  readonly files: readonly File[];
  onFiles(files: File[]): void;
  onBack(): void;
}

export function StartingPoint({ sim, kinds, boards, files, onFiles, onBack }: Props): VNode {
  const profiles = useAnswer("setupProfiles", { sim: sim.kind });
  const [profile, setProfile] = useState<string>();
  const picker = useRef<HTMLInputElement>(null);
  const { error, run } = useWork();
  // The panel takes the welcome's place as soon as the cockpit has gone over to the new rig.
  const create = (start: InputOf<"setupCreate">["start"], chosen = boards): Promise<unknown> =>
    ask("setupCreate", { sim, boards: [...chosen], start });

  if (files.length > 0)
    return (
      <FromProject
        key={files}
        {...{ files, sim }}
        onCreate={(uploads) => create({ from: "project", files: uploads }, [])}
        onBack={() => onFiles([])}
      />
    );
  if (profile !== undefined)
    return (
      <FromProfile
        {...{ profile, kinds, boards }}
        sim={sim.kind}
        onCreate={(placed) => create({ from: "profile", profile }, placed)}
        onBack={() => setProfile(undefined)}
      />
    );
  return (
    <Form onBack={onBack}>
      <Heading>What do you want to start from?</Heading>
      <div class="choices wide">
        <Choice
          title="An empty panel"
          hint="Add your switches and lamps one by one."
          onClick={() => run(() => create({ from: "nothing" }))}
        />
        <Choice
          title="A MobiFlight project"
          hint="Choose its .mfproj, .mcc and .mfmc files, or drop them on this page."
          onClick={() => picker.current?.click()}
        />
      </div>
      <input
        ref={picker}
        type="file"
        multiple
        hidden
        onChange={(event) => onFiles([...(event.currentTarget.files ?? [])])}
      />
      <Failure error={error ?? profiles.error} />
      {Boolean(profiles.result?.length) && <p class="hint">Or a profile: a ready panel, which you can change.</p>}
      <div class="choices wide">
        {profiles.result?.map(({ name, description }) => (
          <Choice key={name} title={name} hint={description} onClick={() => setProfile(name)} />
        ))}
      </div>
    </Form>
  );
}
