import { useState } from "react";
import { boundsOf } from "../../../geometry/polygon.ts";
import { Coordinate } from "../../../input/fields.ts";
import { nameOf } from "../../../site/site.ts";
import { ForwardField, FrameHint } from "../../shared/marks/forward-field.tsx";
import { useSite } from "../../shared/state/site-store.ts";
import { setView } from "../../shared/state/view-store.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { LengthField } from "../../shared/ui/number-field.tsx";

/** The keyboard's way to do what a click on a deck does. */
export function PlaceForm() {
  const { decks } = useSite().vessel;
  const [typed, setTyped] = useState<{ deckId?: string; x?: number; y?: number }>({});
  const deck = decks.find(({ id }) => id === typed.deckId) ?? decks[0];
  if (!deck) return <p className="hint">The ship has no decks yet.</p>;
  const { minX, minY, maxX, maxY } = boundsOf(deck.outline);
  const { x = (minX + maxX) / 2, y = (minY + maxY) / 2 } = typed;

  function commit(axis: "x" | "y", value: number) {
    const refusal = Coordinate.safeParse(value).error?.issues[0];
    if (!refusal) setTyped({ ...typed, [axis]: value });
    return refusal && { detail: refusal.message };
  }

  return (
    <div className="fields">
      <Select
        wide
        label="Deck"
        value={deck.id}
        options={decks.map((each) => [each.id, nameOf(each)] as const)}
        onChange={(deckId) => setTyped({ deckId })}
      />
      <ForwardField label="Forward, x" value={x} onCommit={(value) => commit("x", value)} />
      <LengthField label="To port, y" value={y} onCommit={(value) => commit("y", value)} />
      <FrameHint at={[x, y, deck.z]} />
      <button className="wide" onClick={() => setView({ probe: [x, y, deck.z] })}>
        Show the exposure here
      </button>
    </div>
  );
}
