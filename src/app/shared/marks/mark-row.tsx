import { PinIcon } from "../../../widgets/marking/glyph.tsx";
import type { Pin } from "../../../widgets/marking/marks.ts";
import { describePlace } from "../../../site/frames.ts";
import { nameOf } from "../../../site/site.ts";
import { lookAt } from "../stage/look-at.ts";
import { useSite } from "../state/site-store.ts";
import { useUnits } from "../state/view-store.ts";
import { deckAt } from "./places.ts";
import type { ReactNode } from "react";

interface Props {
  pin: Pin;
  selected: boolean;
  onSelect(key: string): void;
  children?: ReactNode;
}

/** A pin in a list. Pressing it selects the pin and brings it into view. */
export function MarkRow({ pin: { key, kind, text, title, at, deckZ }, selected, onSelect, children }: Props) {
  const site = useSite();
  const deck = deckAt(site.vessel.decks, [at[0], at[1], deckZ]);
  const units = useUnits();
  return (
    <button
      className="item mark-row"
      aria-pressed={selected}
      onClick={() => {
        onSelect(key);
        lookAt(at, 0, deck?.id);
      }}
    >
      <PinIcon kind={kind} text={text} />
      <span className="grow">
        <strong>{title}</strong>
        {children}
        <span className="hint">
          {deck ? nameOf(deck) : "Not on a deck"}: {describePlace(site, at, units)}
        </span>
      </span>
    </button>
  );
}
