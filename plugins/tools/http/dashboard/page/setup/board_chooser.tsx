// Offers the boards that are plugged in, a virtual one, and a port.
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { BoardKind, FoundBoard, NewBoard } from "../../../editor/setup/shapes.ts";
import { ask } from "../editor/ask.ts";
import { useAnswer } from "../editor/use_answer.ts";
import { checkedName, KindField, NameField, TextField } from "./board_fields.tsx";
import { Choice, Failure, Form, freeName, Heading, isArduino, namesOf, sameName, titleOf, useWork } from "./common.tsx";
import { PrepareBoard } from "./prepare_board.tsx";

interface Props {
  readonly kinds: readonly BoardKind[];
  /** Those that the cockpit has already. */
  readonly boards: readonly NewBoard[];
  /** What it throws is shown. */
  onAdd(board: NewBoard): unknown;
}

/** Whether a rig's board would connect to this one. */
export function isTaken({ address, has, board }: FoundBoard, { id, keys }: NewBoard): boolean {
  if (keys.port !== undefined) return keys.port === address;
  if (board === undefined) return false;
  if (has === "named") return sameName(keys.name ?? id, board.id);
  const { kind, serial, vendor, product } = board.keys;
  return keys.kind === kind && (keys.serial ?? serial) === serial && keys.vendor === vendor && keys.product === product;
}

export function wordsFor(found: FoundBoard, kinds: readonly BoardKind[]): [title: string, hint: string] {
  const { address, has, detail, kind, board } = found;
  const title = kind === undefined && has !== "named" ? "Board" : titleOf(kinds, kind);
  switch (has) {
    case "asking":
      return [detail || "Board", `on ${address}. Asking what it is…`];
    case "named":
      return [board?.id ?? title, `${title} on ${address}, ready to use`];
    case "nameless":
      return [title, `on ${address}. It needs a name`];
    case "firmata":
      return [title, `on ${address}, with ${detail}`];
    case "mobiflight":
      return [board?.keys.name ?? detail, `${detail} on ${address}`];
    case "usb":
      return [
        board?.keys.kind === "hid" ? detail || "Joystick" : titleOf(kinds, board?.keys.kind),
        "on USB, ready to use",
      ];
    default:
      return [kind ? title : detail || "New board", `on ${address}. It needs Cockpit's firmware`];
  }
}

interface ByHandProps extends Props {
  readonly virtual: boolean;
  onFound(found: FoundBoard): void;
  onBack(): void;
}

function ByHand({ virtual, kinds, boards, onAdd, onFound, onBack }: ByHandProps): VNode {
  const taken = namesOf(boards);
  const [kind, setKind] = useState(virtual ? "mega" : "");
  const [name, setName] = useState(freeName("main", taken));
  const [typedPort, setPort] = useState("");
  const [asksBoard, setAsksBoard] = useState(!virtual);
  const port = virtual ? "virtual" : typedPort.trim();

  async function submit(): Promise<unknown> {
    if (!asksBoard) return onAdd({ id: checkedName(name, taken), keys: { kind, ...(port !== "" && { port }) } });
    const found = await ask("setupFindBoardAt", { address: port });
    if (found.has === "failed") throw new Error(found.detail);
    return onFound(found);
  }
  return (
    <Form action={asksBoard ? "Look there" : "Add it"} onSubmit={submit} onBack={onBack}>
      <Heading>{virtual ? "A virtual board" : "Another board"}</Heading>
      {virtual ? (
        <p class="hint">
          It needs no hardware: you work its switches on this page. A real board can take its place later.
        </p>
      ) : (
        <>
          <TextField
            title="Port"
            required={asksBoard}
            help={`Such as COM3, /dev/ttyACM0, or tcp://192.168.1.30:23 for one on the network.${asksBoard ? "" : " With none, it is found by its name."}`}
            value={typedPort}
            onChange={setPort}
          />
          <label class="tick">
            <input type="checkbox" checked={!asksBoard} onChange={() => setAsksBoard(!asksBoard)} />
            It is not connected now, or is a screen or another special board
          </label>
        </>
      )}
      {!asksBoard && (
        <>
          <KindField kinds={kinds.filter(({ kind }) => kind !== "hid")} value={kind} onChange={setKind} />
          <NameField value={name} onChange={setName} />
        </>
      )}
    </Form>
  );
}

/** `frame` puts the list in its surroundings, which make way while one board is being prepared. */
export function BoardChooser(props: Props & { frame(list: VNode): ComponentChildren }): VNode {
  const { kinds, boards, frame } = props;
  const [searches, setSearches] = useState(0);
  const search = useAnswer("setupFindBoards", {}, { again: searches });
  const [open, setOpen] = useState<FoundBoard | "virtual" | "port">();
  /** What has been done to a board since the search. */
  const [prepared, setPrepared] = useState<readonly FoundBoard[]>([]);
  const work = useWork();
  const taken = namesOf(boards);
  const onBack = (): void => setOpen(undefined);

  async function onAdd(board: NewBoard): Promise<void> {
    if (typeof open === "object" && isArduino(kinds, board.keys.kind) && board.keys.port === undefined)
      setPrepared([{ ...open, has: "named", kind: board.keys.kind, board }, ...prepared]);
    await props.onAdd(board);
    onBack();
  }
  function choose(found: FoundBoard): void {
    const { has, board } = found;
    if (board && has === "usb") work.run(() => props.onAdd({ ...board, id: freeName(board.id, taken) }));
    else if (board && has === "named" && freeName(board.id, taken) === board.id) work.run(() => props.onAdd(board));
    else setOpen(found);
  }
  function lookAgain(): void {
    setPrepared([]);
    setSearches(searches + 1);
  }

  if (typeof open === "object") return <PrepareBoard found={open} {...{ kinds, taken, onAdd, onBack }} />;
  if (open) return <ByHand {...{ kinds, boards, onAdd, onBack }} virtual={open === "virtual"} onFound={setOpen} />;

  const all = (search.result ?? search.report ?? []).map(
    (found) => prepared.find(({ address }) => address === found.address) ?? found,
  );
  const free = all.filter((found) => found.has !== "failed" && !boards.some((board) => isTaken(found, board)));
  const looking = search.result === undefined && search.error === undefined;
  const none = `No ${boards.length > 0 ? "other " : ""}board is plugged into the computer that runs Cockpit. Some USB cables only charge.`;
  const list = (
    <>
      <div class="choices">
        {free.map((found) => {
          const [title, hint] = wordsFor(found, kinds);
          const disabled = found.has === "asking";
          return (
            <Choice
              key={found.address}
              {...{ title, hint, disabled }}
              badge="Plugged in"
              onClick={() => choose(found)}
            />
          );
        })}
        <Choice
          title="Virtual board"
          hint="to build and try a panel with no hardware"
          onClick={() => setOpen("virtual")}
        />
        <Choice title="Another board" hint="by its port, or on the network" onClick={() => setOpen("port")} />
      </div>
      <p class="hint" role="status">
        {looking ? "Looking for boards, which restarts most Arduinos…" : free.length === 0 && none}{" "}
        {!looking && (
          <button type="button" class="name" onClick={lookAgain}>
            Look again
          </button>
        )}
      </p>
      {all.map(
        ({ address, has, detail }) =>
          has === "failed" && (
            <p key={address} class="problem">
              {detail}
            </p>
          ),
      )}
      <Failure error={work.error ?? search.error} />
    </>
  );
  return <>{frame(list)}</>;
}
