import { useState } from "react";
import { describePointing } from "../../../../fixes/commissioning.ts";
import { NOISE_MWCM2, Reading } from "../../../../site/reading.ts";
import { PlaceFields } from "../../../shared/marks/place-fields.tsx";
import { deckAt } from "../../../shared/marks/places.ts";
import { useSite } from "../../../shared/state/site-store.ts";
import { useUnits } from "../../../shared/state/view-store.ts";
import { LengthField, NumberField } from "../../../shared/ui/number-field.tsx";
import { TextField } from "../../../shared/ui/text-field.tsx";
import { densityIn } from "../../../../rf/units.ts";
import { SourcesField } from "./sources-field.tsx";
import { Alert } from "../../../shared/ui/alert.tsx";

type Draft = Omit<Reading, "mWcm2"> & { mWcm2?: number };

interface Props {
  reading: Draft;
  onSave(reading: Reading): void;
  onRemove?(): void;
  onCancel(): void;
}

const focusFirstField = (form: HTMLElement | null) => {
  form?.scrollIntoView({ block: "nearest" });
  form?.querySelector("input")?.focus();
};

export function ReadingForm({ reading, onSave, onRemove, onCancel }: Props) {
  const { decks } = useSite().vessel;
  const { density } = useUnits();
  const [draft, setDraft] = useState(reading);
  const [deckZ, setDeckZ] = useState(() => deckAt(decks, reading.at, Infinity)?.z ?? 0);
  const [problem, setProblem] = useState<string>();
  const {
    at: [x, y, z],
    mWcm2,
  } = draft;

  function change(fields: Partial<Draft>) {
    const next = { ...draft, ...fields };
    const issue = Reading.safeParse({ ...next, mWcm2: next.mWcm2 ?? 0 }).error?.issues[0];
    if (issue) return { detail: issue.message };
    setDraft(next);
    return undefined;
  }

  function save(button: HTMLElement) {
    if (button.closest("section")!.querySelector("[aria-invalid=true]"))
      setProblem("Correct the marked field first.");
    else if (mWcm2 === undefined) setProblem("Give the figure that the meter showed.");
    else onSave({ ...draft, mWcm2 });
  }

  return (
    <section className="card stack" aria-label="Survey reading" ref={focusFirstField}>
      <div className="fields">
        <NumberField
          label={`Meter reading (${density})`}
          scale={1 / densityIn(1, { density })}
          value={mWcm2}
          onCommit={(value) => change({ mWcm2: value })}
        />
        {draft.commanded && (
          <NumberField
            label={`Meter with all off (${density})`}
            scale={1 / densityIn(1, { density })}
            value={draft.noiseMWcm2 ?? NOISE_MWCM2}
            onCommit={(noiseMWcm2) => change({ noiseMWcm2 })}
          />
        )}
        <LengthField
          label="Above the deck"
          value={z - deckZ}
          onCommit={(heightM) =>
            heightM < 0
              ? { detail: "It is below the deck. Give 0 or more." }
              : change({ at: [x, y, deckZ + heightM] })
          }
        />
        <PlaceFields
          at={[x, y, deckZ]}
          deck={deckAt(decks, [x, y, deckZ])}
          onChange={(to) => {
            const refusal = change({ at: [to[0], to[1], to[2] + z - deckZ] });
            if (!refusal) setDeckZ(to[2]);
            return refusal;
          }}
        />
        <TextField
          wide
          label="Note"
          placeholder="Date, meter, where the dish pointed"
          value={draft.note ?? ""}
          onCommit={(note) => change({ note: note.trim() || undefined })}
        />
      </div>
      {draft.commanded ? (
        <p className="hint">
          Dish at {describePointing(draft.commanded)}, ship level, all other transmitters off.
        </p>
      ) : (
        <SourcesField antennaIds={draft.antennaIds} onChange={(antennaIds) => change({ antennaIds })} />
      )}
      <div className="row">
        <button className="primary" onClick={(event) => save(event.currentTarget)}>
          Keep reading
        </button>
        <button onClick={onCancel}>Cancel</button>
        {onRemove && <button onClick={onRemove}>Remove</button>}
      </div>
      <Alert look="field-error">{problem}</Alert>
    </section>
  );
}
