import { useMemo, useState, type ReactNode } from "react";
import { layoutsAfter } from "../../../import/schedule/remembered.ts";
import { describeChange, readSchedule } from "../../../import/schedule/read-schedule.ts";
import type { Choices, Merge } from "../../../import/schedule/schedule.ts";
import type { Sheet } from "../../../import/schedule/table.ts";
import { parseNumber } from "../../../input/parse-number.ts";
import { notify } from "../state/notices.ts";
import { edit, useSite } from "../state/site-store.ts";
import { setView } from "../state/view-store.ts";
import { optionsOf, Select } from "../ui/choices.tsx";
import { PreviewTable } from "./preview-table.tsx";
import { QuestionList } from "./question-list.tsx";
import { keepLayouts, readLayouts } from "./stored-layouts.ts";

const MERGE_LABELS: Record<Merge, string> = {
  update: "Update those with the same name, add the rest",
  add: "Keep them, and add every row",
  replace: "Replace them all",
};
const QUESTIONS_SHOWN = 30;
const SETTINGS = [
  ["frameSpacingM", "Frame spacing (m)"],
  ["bowX", "x of the bow (m)"],
  ["levelZ", "z from which heights count (m)"],
] as const;
const HEADER_ROWS_OFFERED = 60;

interface Props {
  sheet: Sheet;
  onBack(): void;
  onDone(): void;
  children: ReactNode;
}

export function Review({ sheet, onBack, onDone, children }: Props) {
  const site = useSite();
  const [choices, setChoices] = useState<Choices>({});
  const [refusal, setRefusal] = useState<string>();
  const [stored, setStored] = useState(readLayouts);
  const schedule = useMemo(
    () => readSchedule(sheet, site, { ...choices, layouts: [...stored.keys()] }),
    [sheet, site, choices, stored],
  );
  const { questions, notes, antennas, frames, layout, columnsFirst } = schedule;
  const shown = questions.slice(0, QUESTIONS_SHOWN);
  const asking = shown.length > 0 && (
    <QuestionList questions={shown} choices={choices} onChange={setChoices} />
  );

  function forget() {
    keepLayouts(
      [...stored.keys()].filter((each) => each !== layout),
      stored,
    );
    setStored(readLayouts());
  }

  function finish() {
    const refused = antennas && edit((current) => ({ ...current, antennas, frames }));
    if (refused) return setRefusal(refused.message);
    const kept = keepLayouts(layoutsAfter(schedule, [...stored.keys()]), stored);
    const lost = kept
      ? ""
      : " The answers about columns are not remembered: this browser's storage is full or switched off.";
    notify({ kind: "done", text: describeChange(schedule, site) + lost });
    setView({ task: "antennas", selectedAntennaId: undefined });
    onDone();
  }

  return (
    <>
      <div className="row schedule-source">
        {children}
        <Select
          label="Header row"
          value={String(schedule.headerRow)}
          options={sheet.rows
            .slice(0, HEADER_ROWS_OFFERED)
            .map((_, row) => [String(row), String(row + 1)] as const)}
          onChange={(row) => setChoices({ merge: choices.merge, headerRow: +row })}
        />
        {site.antennas.length > 0 && (
          <Select
            label="The ship's present antennas"
            value={choices.merge ?? "update"}
            options={optionsOf(MERGE_LABELS)}
            onChange={(merge) => setChoices({ ...choices, merge })}
          />
        )}
        {SETTINGS.map(
          ([setting, label]) =>
            (setting in choices || questions.some((question) => question.setting === setting)) && (
              <label key={setting} className="field">
                <span>{label}</span>
                <input
                  type="text"
                  inputMode="decimal"
                  size={8}
                  onChange={({ target }) =>
                    setChoices({ ...choices, [setting]: parseNumber(target.value.replace(",", ".")) })
                  }
                />
              </label>
            ),
        )}
      </div>
      {layout && (
        <div className="callout row">
          <p className="schedule-question">
            You have imported a list with these headers before, and your answers about its columns are
            remembered. Change any of them at the top of its column.
          </p>
          <button type="button" onClick={forget}>
            Forget these answers
          </button>
        </div>
      )}
      {columnsFirst && asking}
      <PreviewTable schedule={schedule} asked={shown} choices={choices} onChange={setChoices} />
      {!columnsFirst && asking}
      {notes.length > 0 && !columnsFirst && (
        <ul className="schedule-notes" aria-label="Assumed or not used">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      <div className="row schedule-foot">
        <button type="button" onClick={onBack}>
          Back
        </button>
        <output className="grow">
          {refusal ??
            (antennas
              ? `Ready: ${describeChange(schedule, site)}`
              : `${questions.length} to answer before the ${columnsFirst ? "cells are checked" : "import"}.`)}
        </output>
        <button type="button" className="primary" disabled={!antennas} onClick={finish}>
          Import
        </button>
      </div>
    </>
  );
}
