// What a MobiFlight project would become, before it is taken.
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ask, type InputOf, type ResultOf } from "../editor/ask.ts";
import { sentence } from "../editor/fields.tsx";
import { counted, Failure, Form, Heading, useWork } from "./common.tsx";
import type { ChosenSim } from "./sim_chooser.tsx";

export type Uploads = InputOf<"setupTryProject">["files"];

const MOST_MEGABYTES = 64;

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split("base64,")[1] ?? "");
    reader.onerror = () =>
      reject(new Error(`${file.name} cannot be read. Give the project's files, and not their folder`));
    reader.readAsDataURL(file);
  });
}

interface Props {
  readonly files: readonly File[];
  readonly sim: ChosenSim;
  onCreate(files: Uploads): Promise<unknown>;
  onBack(): void;
}

export function FromProject({ files, sim, onCreate, onBack }: Props): VNode {
  const [tried, setTried] = useState<ResultOf<"setupTryProject"> & { uploads: Uploads }>();
  const { busy, error, run } = useWork();
  useEffect(() => {
    run(async () => {
      if (files.reduce((sum, { size }) => sum + size, 0) > MOST_MEGABYTES * 2 ** 20)
        throw new Error(`That is over ${MOST_MEGABYTES} MB, the most that can be imported. Is it the right file?`);
      const uploads = await Promise.all(files.map(async (file) => ({ name: file.name, base64: await base64Of(file) })));
      setTried({ ...(await ask("setupTryProject", { files: uploads, sim })), uploads });
    });
  }, []);
  return (
    <Form action={tried && "Open my panel"} onSubmit={() => tried && onCreate(tried.uploads)} onBack={onBack}>
      <Heading>Your MobiFlight project</Heading>
      <p class="hint">{files.map(({ name }) => name).join(", ")}</p>
      <p role="status">
        {busy && "Reading it…"}
        {tried && <b>{`Rows that come across: ${tried.imported} of ${tried.rows}.`}</b>}
        {tried && tried.inactive > 0 && ` Not counted: ${counted(tried.inactive, "row")} that you had switched off.`}
      </p>
      <Failure error={error} />
      {tried?.warnings.map((warning) => (
        <p key={warning} class="cure">
          {sentence(warning)}
        </p>
      ))}
      {tried && tried.skipped.length > 0 && (
        <>
          <p class="hint">These do not. They are kept as comments at the end of the rig file.</p>
          <ul class="listed skipped" aria-label="Rows that are left out">
            {tried.skipped.map(({ row, reason }, index) => (
              <li key={index}>
                <div>
                  <b>{row}</b>
                  <small>{sentence(reason)}</small>
                </div>
              </li>
            ))}
          </ul>
        </>
      )}
      {tried && (
        <p class="hint">
          The project brings its own boards, which keep MobiFlight's firmware. Close MobiFlight first, so that Cockpit
          can open them.
        </p>
      )}
    </Form>
  );
}
