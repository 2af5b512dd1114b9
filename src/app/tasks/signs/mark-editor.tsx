import { Trash2, X } from "lucide-react";
import { SIGN_LOOKS } from "../../../marking/describe.ts";
import { ENTRANCE_NAMES } from "../../../widgets/marking/pins.ts";
import { SIGN_LEVELS } from "../../../site/marking.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { TextField } from "../../shared/ui/text-field.tsx";
import { PlaceFields } from "../../shared/marks/place-fields.tsx";
import { deckAt } from "../../shared/marks/places.ts";
import type { MarkEditing } from "./use-mark-editing.ts";

const LEVELS = SIGN_LEVELS.map(
  (level) => [level, `${SIGN_LOOKS[level].word}: ${SIGN_LOOKS[level].meaning.toLowerCase()}`] as const,
);

const takeFocus = (element: HTMLElement | null) => element?.focus({ preventScroll: true });

/** The form of the selected sign or entrance. It takes the focus as it opens, being far from the lists. */
export function MarkEditor({ editing }: { editing: MarkEditing }) {
  const { decks } = useSite().vessel;
  const { sign, entrance } = editing;
  const at = (sign ?? entrance)?.at;
  if (!at) return null;
  return (
    <section className="stack" aria-label="Selected mark" tabIndex={-1} ref={takeFocus}>
      <div className="row">
        <h3 className="grow">{entrance ? ENTRANCE_NAMES[entrance.kind] : `Sign ${sign?.label}`}</h3>
        <button onClick={() => editing.removeSelected()}>
          <Trash2 /> Remove
        </button>
        <IconButton icon={X} label="Close" onClick={() => editing.select(undefined)} />
      </div>
      <div className="fields">
        {sign && (
          <Select
            wide
            bare
            label="Kind of sign"
            value={sign.level}
            options={LEVELS}
            onChange={(level) => editing.changeSign(sign, at, level)}
          />
        )}
        {entrance && (
          <TextField
            wide
            label="Name"
            value={entrance.name ?? ""}
            onCommit={(name) => editing.changeEntrance(entrance, { name: name.trim() || undefined })}
          />
        )}
        <PlaceFields
          at={at}
          deck={deckAt(decks, at)}
          onChange={(to) =>
            sign ? editing.changeSign(sign, to) : entrance && editing.changeEntrance(entrance, { at: to })
          }
        />
      </div>
    </section>
  );
}
