import { useState, type SubmitEvent } from "react";
import { describePointing } from "../../../../fixes/commissioning.ts";
import { fromMeter, METER_UNITS, onMeter, type MeterUnit } from "../../../../rf/meter-units.ts";
import { NOISE_MWCM2, Reading } from "../../../../site/reading.ts";
import { PlaceFields } from "../../../shared/marks/place-fields.tsx";
import { deckAt } from "../../../shared/marks/places.ts";
import { useSite } from "../../../shared/state/site-store.ts";
import { Select } from "../../../shared/ui/choices.tsx";
import { LengthField, NumberField } from "../../../shared/ui/number-field.tsx";
import { TextField } from "../../../shared/ui/text-field.tsx";
import { chooseMeterUnit, useMeterUnit } from "./meter-unit.ts";
import { SourcesField } from "./sources-field.tsx";
import { Alert } from "../../../shared/ui/alert.tsx";

type Draft = Omit<Reading, "mWcm2"> & { mWcm2?: number };

type Figure = "mWcm2" | "noiseMWcm2";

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
  const unit = useMeterUnit();
  const [draft, setDraft] = useState(reading);
  // A figure that was typed here keeps its number if the unit is then corrected. A stored one is converted.
  const [typed, setTyped] = useState<Partial<Record<Figure, number>>>({});
  const [deckZ, setDeckZ] = useState(() => deckAt(decks, reading.at, Infinity)?.z ?? 0);
  const [problem, setProblem] = useState<string>();
  const [x, y, z] = draft.at;

  function change(fields: Partial<Draft>) {
    const next = { ...draft, ...fields };
    const issue = Reading.safeParse({ ...next, mWcm2: next.mWcm2 ?? 0 }).error?.issues[0];
    if (issue) return { detail: issue.message };
    setDraft(next);
    return undefined;
  }

  function changeUnit(to: MeterUnit) {
    const figures = Object.entries(typed).map(([field, figure]) => [field, fromMeter(figure, to)]);
    const refusal = change(Object.fromEntries(figures));
    setProblem(refusal && `The figure is not possible in ${to}. ${refusal.detail}`);
    if (!refusal) chooseMeterUnit(to);
  }

  const figureField = (label: string, field: Figure, mWcm2?: number) => (
    <NumberField
      label={`${label} (${unit})`}
      value={typed[field] ?? (mWcm2 && onMeter(mWcm2, unit))}
      onCommit={(figure) => {
        const refusal = change({ [field]: fromMeter(figure, unit) });
        if (!refusal) setTyped({ ...typed, [field]: figure });
        return refusal;
      }}
    />
  );

  function save(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const { mWcm2 } = draft;
    if (event.currentTarget.querySelector("[aria-invalid=true]"))
      setProblem("Correct the marked field first.");
    else if (mWcm2 === undefined) setProblem("Give the figure that the meter showed.");
    else onSave({ ...draft, mWcm2 });
  }

  return (
    <form className="card stack" aria-label="Survey reading" ref={focusFirstField} onSubmit={save}>
      <div className="fields">
        {figureField("Meter reading", "mWcm2", draft.mWcm2)}
        <Select
          label="Unit on the meter"
          value={unit}
          options={METER_UNITS.map((each) => [each, each] as const)}
          onChange={changeUnit}
        />
        {draft.commanded && figureField("Meter with all off", "noiseMWcm2", draft.noiseMWcm2 ?? NOISE_MWCM2)}
        <LengthField
          wide={!draft.commanded}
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
        <button className="primary" type="submit">
          Keep reading
        </button>
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
        {onRemove && (
          <button type="button" onClick={onRemove}>
            Remove
          </button>
        )}
      </div>
      <Alert look="field-error">{problem}</Alert>
    </form>
  );
}
