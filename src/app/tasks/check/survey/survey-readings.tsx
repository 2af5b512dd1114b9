import { Plus } from "lucide-react";
import { useMemo, useState } from "react";
import { LIMIT_NAMES } from "../../../../exposure/hazard-state.ts";
import { compareReadings, surveyFindings, tierPassedBy } from "../../../../exposure/survey.ts";
import { describePointing } from "../../../../fixes/commissioning.ts";
import { onMeter } from "../../../../rf/meter-units.ts";
import { formatDensity, formatLength } from "../../../../rf/units.ts";
import { insideOf } from "../../../../scene/decks/zone-sketch.ts";
import type { Marks, Pin } from "../../../../widgets/marking/marks.ts";
import type { Reading } from "../../../../site/reading.ts";
import { MarkRow } from "../../../shared/marks/mark-row.tsx";
import { deckAt } from "../../../shared/marks/places.ts";
import { useMarks } from "../../../shared/stage/slots.ts";
import { notifyError } from "../../../shared/state/notices.ts";
import { edit, useSite } from "../../../shared/state/site-store.ts";
import { useView } from "../../../shared/state/view-store.ts";
import { beginReading, endReading, useNewReading } from "../../../shared/marks/new-reading.ts";
import { CommissioningList } from "./commissioning-list.tsx";
import { useMeterUnit } from "./meter-unit.ts";
import { ReadingForm } from "./reading-form.tsx";

const USUAL_HEIGHT_M = 1.5;
const NO_ZONES: Marks["zones"] = [];

function nextId(readings: Reading[]): string {
  const numbers = readings.map(({ id }) => Number(/^M(\d{1,6})$/.exec(id)?.[1] ?? 0));
  return `M${Math.max(0, ...numbers) + 1}`;
}

/** Meter readings beside the prediction. They show on the ship for as long as this does. */
export default function SurveyReadings() {
  const site = useSite();
  const { decks } = site.vessel;
  const { units, isolatedDeckId } = useView();
  const { at: newAt } = useNewReading();
  const inVolts = useMeterUnit() === "V/m";
  const [selectedKey, select] = useState<string>();
  const readings = useMemo(() => compareReadings(site), [site]);
  const findings = useMemo(() => new Map(surveyFindings(site).map((each) => [each.readingId, each])), [site]);
  function overLimit(reading: Reading) {
    const tier = findings.has(reading.id) && tierPassedBy(reading, site);
    return tier && <span className="bad">Over the {LIMIT_NAMES[tier]}</span>;
  }
  const pins = readings.map(({ id, at, mWcm2 }): Pin => ({
    key: id,
    kind: findings.has(id) ? "high-reading" : "reading",
    at,
    deckZ: deckAt(decks, at, Infinity)?.z ?? at[2],
    text: id.slice(0, 3),
    title: `${id}: measured ${formatDensity(mWcm2, units)}${inVolts ? ` (${onMeter(mWcm2, "V/m")} V/m)` : ""}`,
  }));
  useMarks({ zones: NO_ZONES, pins, selectedKey, onSelect: select });

  function store(change: (list: Reading[]) => Reading[]) {
    const refusal = edit((before) => {
      const list = change(before.readings ?? []);
      return { ...before, readings: list.length > 0 ? list : undefined };
    });
    if (refusal) return notifyError("The readings were not changed", refusal);
    endReading();
    select(undefined);
  }

  const add = (added: Reading) => store((list) => [...list, { ...added, id: nextId(list) }]);
  const usual = decks.find(({ id }) => id === isolatedDeckId) ?? decks[0];
  return (
    <>
      <p className="hint">
        Each reading is compared with the highest figure that is predicted there. To record one, click a deck
        and choose “Record a reading here”.
      </p>
      {newAt ? (
        <ReadingForm reading={{ id: nextId(readings), at: newAt }} onSave={add} onCancel={endReading} />
      ) : (
        usual && (
          <button onClick={() => beginReading([...insideOf(usual), usual.z + USUAL_HEIGHT_M])}>
            <Plus /> Record a reading by coordinates
          </button>
        )
      )}
      <ul className="list" aria-label="Survey readings">
        {readings.map(({ predictedMWcm2, higher, notMuted, ...reading }, i) => (
          <li key={reading.id} className="stack">
            <MarkRow pin={pins[i]!} selected={reading.id === selectedKey} onSelect={select}>
              <span>
                Predicted {formatDensity(predictedMWcm2, units)},{" "}
                {formatLength(reading.at[2] - pins[i]!.deckZ, units)} up
              </span>
              {overLimit(reading)}
              {reading.commanded && <span>Commanded to {describePointing(reading.commanded)}</span>}
              {higher && (
                <span className="bad">{notMuted ? "The dish did not mute" : "Higher than predicted"}</span>
              )}
              {reading.note && <span>{reading.note}</span>}
            </MarkRow>
            {reading.id === selectedKey && !newAt && (
              <ReadingForm
                key={JSON.stringify(reading)}
                reading={reading}
                onSave={(changed) => store((list) => list.with(i, changed))}
                onRemove={() => store((list) => list.toSpliced(i, 1))}
                onCancel={() => select(undefined)}
              />
            )}
          </li>
        ))}
      </ul>
      <CommissioningList onAdd={add} />
    </>
  );
}
