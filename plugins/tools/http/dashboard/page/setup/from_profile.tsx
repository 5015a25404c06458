// Says which of the builder's boards is which of a profile's.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { BoardKind, NewBoard, ProfileBoard } from "../../../editor/setup/shapes.ts";
import { FieldRow } from "../editor/fields.tsx";
import { useAnswer } from "../editor/use_answer.ts";
import { counted, Failure, Form, familyOf, Heading, isArduino, sameName, titleOf } from "./common.tsx";

/** No board's name has a space. */
const [VIRTUAL, NONE] = ["a virtual one", "leave out"];

interface Props {
  readonly profile: string;
  readonly sim: string;
  readonly kinds: readonly BoardKind[];
  readonly boards: readonly NewBoard[];
  onCreate(boards: NewBoard[]): Promise<unknown>;
  onBack(): void;
}

export function FromProfile({ profile, sim, kinds, boards, onCreate, onBack }: Props): VNode {
  const { result: wanted, error } = useAnswer("setupProfileBoards", { profile, sim });
  const [chosen, setChosen] = useState<ReadonlyMap<string, string>>(new Map());
  const fitting = ({ kind }: ProfileBoard): NewBoard[] =>
    boards.filter(({ keys }) => familyOf(kinds, keys.kind) === familyOf(kinds, kind));

  /** A real board is taken unasked only if it has that kind and that name, or is that very retail panel. */
  function usual(place: ProfileBoard): string {
    const isRetail = place.kind === familyOf(kinds, place.kind) && /^\w+-/.test(place.kind);
    const sure = fitting(place).filter(
      ({ id, keys }) => keys.kind === place.kind && (isRetail || sameName(id, place.id)),
    );
    if (sure.length === 1) return sure[0]?.id ?? "";
    if (fitting(place).some(({ keys }) => keys.port !== "virtual")) return "";
    // A virtual switch must not work a real simulator unasked.
    return sim === "demo" ? VIRTUAL : isRetail ? NONE : "";
  }
  const choiceFor = (place: ProfileBoard): string => chosen.get(place.id) ?? usual(place);

  function create(): Promise<unknown> {
    const places = wanted ?? [];
    const used = places.map(choiceFor).filter((choice) => choice !== VIRTUAL && choice !== NONE);
    if (new Set(used).size < used.length)
      throw new Error("One of your boards is chosen twice. Each can do only one job");
    if (places.length > 0 && places.every((place) => choiceFor(place) === NONE))
      throw new Error("With every board left out, the panel would be empty. Choose a virtual one to try it");
    const placed = places.flatMap((place): NewBoard[] => {
      const own = boards.find(({ id }) => id === choiceFor(place));
      if (!own) return choiceFor(place) === NONE ? [] : [{ id: place.id, keys: { kind: place.kind, port: "virtual" } }];
      const byName = isArduino(kinds, own.keys.kind) && own.keys.port === undefined && !sameName(own.id, place.id);
      return [{ id: place.id, keys: { ...own.keys, ...(byName && { name: own.id }) } }];
    });
    // One with the name of a profile's board would be taken for it.
    const spare = boards.filter(({ id }) => !used.includes(id) && !places.some((place) => sameName(place.id, id)));
    return onCreate([...placed, ...spare]);
  }

  const drivesPins = wanted?.some((place) =>
    boards.some(({ id, keys }) => id === choiceFor(place) && keys.port !== "virtual" && isArduino(kinds, keys.kind)),
  );
  return (
    <Form action={wanted && "Open my panel"} onSubmit={create} onBack={onBack}>
      <Heading>Which board is which in {profile}?</Heading>
      {wanted?.map((place) => (
        <FieldRow
          key={place.id}
          title={place.id}
          help={`${titleOf(kinds, place.kind)}, with ${counted(place.devices, "device")}`}
        >
          <select
            required
            aria-label={`The profile's board ${place.id}`}
            value={choiceFor(place)}
            onChange={(event) => setChosen(new Map([...chosen, [place.id, event.currentTarget.value]]))}
          >
            {choiceFor(place) === "" && <option value="">Choose…</option>}
            {fitting(place).map((board) => (
              <option key={board.id} value={board.id}>
                {board.id} ({board.keys.port === "virtual" && "virtual "}
                {titleOf(kinds, board.keys.kind)})
              </option>
            ))}
            <option value={VIRTUAL}>A virtual board</option>
            <option value={NONE}>None yet: leave it out</option>
          </select>
        </FieldRow>
      ))}
      {drivesPins && (
        <p class="cure">
          The profile drives its own pins at once. If your board is wired another way, begin with a virtual one, and
          compare the Wiring tab with what you have built.
        </p>
      )}
      <Failure error={error} />
    </Form>
  );
}
