import type { Vec3 } from "../../../geometry/frame.ts";
import { contains } from "../../../geometry/polygon.ts";
import { insideOf } from "../../../scene/decks/zone-sketch.ts";
import { nameOf } from "../../../site/site.ts";
import type { Deck } from "../../../site/vessel.ts";
import { useSite } from "../state/site-store.ts";
import { Select } from "../ui/choices.tsx";
import { LengthField } from "../ui/number-field.tsx";
import { ForwardField, FrameHint } from "./forward-field.tsx";

interface Props {
  /** At deck level. */
  at: Vec3;
  deck: Deck | undefined;
  onChange(at: Vec3): { detail: string } | undefined;
}

/** A deck and a place on it, as cells of `.fields`. A place that the chosen deck lacks moves onto it. */
export function PlaceFields({ at, deck, onChange }: Props) {
  const { decks } = useSite().vessel;
  function moveTo(id: string) {
    const to = decks.find((each) => each.id === id);
    if (to) onChange(contains([to], [at[0], at[1]]) ? [at[0], at[1], to.z] : [...insideOf(to), to.z]);
  }
  const along = (axis: number) => ({
    value: +at[axis]!.toFixed(4),
    onCommit: (value: number) => onChange(at.with(axis, value) as Vec3),
  });
  return (
    <>
      <Select
        wide
        label="On deck"
        value={deck?.id ?? ""}
        options={[
          ...(deck ? [] : [["", "Not on a deck"] as const]),
          ...decks.map((each) => [each.id, nameOf(each)] as const),
        ]}
        onChange={moveTo}
      />
      <ForwardField label="Forward, x" {...along(0)} />
      <LengthField label="To port, y" {...along(1)} />
      <FrameHint at={at} />
    </>
  );
}
