// Flashes one of the rig's boards: the one that is connected, or another that is to take its name.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Progress } from "../../../editor/setup/shapes.ts";
import { ask } from "../editor/ask.ts";
import { useAnswer } from "../editor/use_answer.ts";
import { store } from "../store.ts";
import { isTaken, wordsFor } from "./board_chooser.tsx";
import type { EditProps } from "./board_edits.tsx";
import { Choice, Failure, Form, Heading, sameName, titleOf } from "./common.tsx";
import { FlashProgress, lossOn, STARTING } from "./prepare_board.tsx";

export function Reflash({ board, kinds, boards, onClose }: EditProps): VNode {
  const { id, kind, settings } = board;
  const name = settings.name ?? id;
  const linkNow = store.links.find((link) => link.kind !== "simulator" && link.name === id);
  // Its link goes while it is flashed.
  const [link] = useState(linkNow);
  const known = settings.port === undefined ? (link?.connected ? link.detail : undefined) : String(settings.port);
  const search = useAnswer("setupFindBoards", known === undefined ? {} : undefined);
  const [address, setAddress] = useState<string>();
  const [progress, setProgress] = useState<Progress | "done">();

  const free = (search.result ?? search.report ?? []).filter(
    (found) =>
      !["usb", "failed"].includes(found.has) && !boards.some((other) => other.id !== id && isTaken(found, other)),
  );
  const chosen = free.find((found) =>
    address === undefined ? found.has === "named" && sameName(found.board?.id, name) : found.address === address,
  );

  async function submit(): Promise<void> {
    setProgress(STARTING);
    try {
      await ask("setupReflash", { id, ...(chosen && { address: chosen.address }) }, { onReport: setProgress });
      setProgress("done");
    } catch (error) {
      setProgress(undefined);
      throw error;
    }
  }

  if (progress === "done")
    return (
      <Form action="Done" onSubmit={onClose}>
        <Heading>It has Cockpit's firmware, and the name {name}.</Heading>
        {linkNow?.connected === false && (
          <p class="hint">If it does not connect in a moment, unplug it and plug it in again.</p>
        )}
      </Form>
    );
  const own = `Flashing replaces what is on the board now, for good (${link?.connected ? link.detail : known}).`;
  return (
    <Form action={known !== undefined || chosen ? "Flash it" : undefined} onSubmit={submit}>
      <p>
        This puts Cockpit's firmware on your {titleOf(kinds, kind)}, and stores the name <b>{name}</b> on it.
      </p>
      {known === undefined && (
        <>
          <div class="choices">
            {free.map((found) => {
              const [title, hint] = wordsFor(found, kinds);
              const disabled = found.has === "asking" || progress !== undefined;
              return (
                <Choice
                  key={found.address}
                  {...{ title, hint, disabled }}
                  pressed={found === chosen}
                  onClick={() => setAddress(found.address)}
                />
              );
            })}
          </div>
          <p class="hint" role="status">
            {search.waiting
              ? "Looking for boards, which restarts most Arduinos…"
              : free.length === 0
                ? "No free board is plugged in. Plug it in, and choose Flash again."
                : !chosen && "Which board is it?"}
          </p>
          <Failure error={search.error} />
        </>
      )}
      {progress && <FlashProgress progress={progress} />}
      {!progress && chosen && <p class="cure">{lossOn(chosen)}</p>}
      {!progress && known !== undefined && (
        <p class="cure">
          {own} {link && "All your boards are switched off until it is done."}
        </p>
      )}
    </Form>
  );
}
