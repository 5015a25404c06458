import type { VNode } from "preact";
import type { SimChoice } from "../../../editor/setup/shapes.ts";
import { useAnswer } from "../editor/use_answer.ts";
import { TextField } from "./board_fields.tsx";
import { Choice } from "./common.tsx";

export interface ChosenSim {
  readonly kind: string;
  /** HOST or HOST:PORT, or empty. */
  readonly address: string;
}

const ADDRESS = /^(?:([\w.-]+)|\[([\da-f:.]+)\])(?::(\d{1,5}))?$/i;

/** As the rig has it. Throws for what is no address. */
export function addressKeys(address: string): { host?: string; port?: number } {
  if (address.trim() === "") return {};
  const [, name, numbers, port] = ADDRESS.exec(address.trim()) ?? [];
  const host = name ?? numbers;
  if (host === undefined)
    throw new Error("Type the PC's name, such as sim-pc.local, or its address, such as 192.168.1.20");
  return { host, ...(port && { port: Number(port) }) };
}

interface Props {
  readonly sims: readonly SimChoice[];
  readonly value: ChosenSim | undefined;
  onChange(value: ChosenSim): void;
}

/** All are offered at once, and those that answer move to the front. */
export function SimChooser({ sims, value, onChange }: Props): VNode {
  const search = useAnswer("setupFindSims", {});
  const found = search.result ?? search.report ?? [];
  const chosen = sims.find(({ kind }) => kind === value?.kind);
  const isFound = ({ kind }: SimChoice): boolean => found.includes(kind);
  return (
    <>
      <div class="choices">
        {sims
          .toSorted((a, b) => Number(isFound(b)) - Number(isFound(a)))
          .map((sim) => (
            <Choice
              key={sim.kind}
              title={sim.title}
              hint={sim.hint}
              badge={isFound(sim) ? "Running now" : undefined}
              pressed={sim === chosen}
              onClick={() => sim !== chosen && onChange({ kind: sim.kind, address: "" })}
            />
          ))}
      </div>
      <p class="hint" role="status">
        {search.waiting ? "Looking for running simulators…" : "It need not be running yet: Cockpit waits for it."}
      </p>
      {value && chosen && chosen.host !== "none" && (
        <TextField
          title="The simulator's PC"
          placeholder="sim-pc.local or 192.168.1.20"
          help={
            chosen.host === "needed" && !isFound(chosen)
              ? `${chosen.title} runs on Windows, so give that PC's name or address. On that PC, ipconfig shows it.`
              : "Leave it empty if the simulator is on the computer that runs Cockpit."
          }
          value={value.address}
          onChange={(address) => onChange({ ...value, address })}
        />
      )}
      {value?.kind === "desktop" && (
        <p class="hint">
          It types nothing for real until you put <code>allowInput = true</code> at the top of the rig file yourself.
        </p>
      )}
    </>
  );
}
