import { Pencil } from "lucide-react";
import { useState } from "react";
import { ACCESS_NAMES } from "../../../exposure/describe.ts";
import { flat, type Vec3 } from "../../../geometry/frame.ts";
import { accessAt } from "../../../marking/restricted-area.ts";
import { nameOf } from "../../../site/site.ts";
import { changeDeck } from "../../../site/vessel-edits.ts";
import type { Deck } from "../../../site/vessel.ts";
import { edit } from "../../shared/state/site-store.ts";
import { setView } from "../../shared/state/view-store.ts";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { TextField } from "../../shared/ui/text-field.tsx";

/** The deck that was clicked: who may be at that point, and its name, which can be changed here. */
export function DeckLine({ deck, probe }: { deck: Deck; probe: Vec3 }) {
  const [renaming, setRenaming] = useState(false);

  function rename(name: string) {
    if (!name.trim()) return { detail: "Give a name." };
    const refusal = edit((site) => changeDeck(site, deck.id, { name: name.trim() }));
    // A change to the ship closes the card, but a new name moves nothing.
    setView({ probe });
    if (!refusal) setRenaming(false);
    return refusal;
  }

  return (
    <>
      <div className="row">
        <p className="grow">
          {nameOf(deck)}, here: <strong>{ACCESS_NAMES[accessAt(deck, flat(probe))]}</strong>.
        </p>
        <IconButton
          icon={Pencil}
          label="Rename this deck"
          aria-expanded={renaming}
          onClick={() => setRenaming(!renaming)}
        />
      </div>
      {renaming && (
        <div ref={focusField}>
          <TextField label="Deck name" value={nameOf(deck)} onCommit={rename} />
        </div>
      )}
    </>
  );
}

function focusField(box: HTMLElement | null): void {
  const input = box?.querySelector("input");
  input?.focus();
  input?.select();
}
