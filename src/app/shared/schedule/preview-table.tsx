import { useState } from "react";
import { FIELD_NAMES, FIELDS, filledBy, type Field } from "../../../import/schedule/fields.ts";
import { flatten } from "../../../import/schedule/read-row.ts";
import {
  cellKey,
  withAnswer,
  withRowLeftOut,
  type Choices,
  type Column,
  type Question,
  type Row,
  type Schedule,
} from "../../../import/schedule/schedule.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import { datumOf, describeRise, footingOf } from "../../../site/heights.ts";
import type { Site } from "../../../site/site.ts";
import { useSite } from "../state/site-store.ts";
import { Select } from "../ui/choices.tsx";

const FIRST_ROWS = 50;
const FIELD_OPTIONS = [
  ["", "Not used"],
  ...FIELD_NAMES.map((field) => [field, FIELDS[field].label] as const),
] as const;
const STATUS_LABELS: Record<Row["status"], string> = {
  new: "New",
  update: "Update",
  question: "Check",
  "left out": "Left out",
};

interface Props {
  schedule: Schedule;
  /** The rows of these questions are shown however far down they are. */
  asked: Question[];
  choices: Choices;
  onChange(choices: Choices): void;
}

/** The figure as the ship will get it, where that is not simply what the cell says. */
function readAs({ antenna, cells }: Row, { field, index }: Column): string | undefined {
  const unit = field && FIELDS[field].quantity?.units[0].name;
  const value = antenna && field && flatten(antenna)[filledBy(field)];
  if (!unit || typeof value !== "number" || !cells[index]?.trim() || +cells[index] === value)
    return undefined;
  return `= ${+value.toPrecision(6)} ${unit === "0 to 1" ? "" : unit}${field === "yStarboard" ? " to port" : ""}`;
}

/** "4.4 m above Sun deck", by which a height from the wrong level shows. */
function riseOf(site: Site, at: Vec3): string | undefined {
  const footing = footingOf(site, at);
  return footing && describeRise(at[2] - footing.z, footing.name);
}

function ColumnChoice({
  column,
  choose,
}: {
  column: Column;
  choose(choice: { field?: Field | ""; unit?: string }): void;
}) {
  const { letter, field, unit } = column;
  const units = (field && FIELDS[field].quantity?.units) ?? [];
  if (!letter) return <span className="hint">Not in the schedule: choose its column, or type it here.</span>;
  return (
    <>
      <Select<Field | "">
        bare
        label={`Column ${letter} is`}
        value={field ?? ""}
        options={FIELD_OPTIONS}
        onChange={(chosen) => choose({ field: chosen })}
      />
      {units.length > 1 && (
        <Select
          bare
          label={`Unit of column ${letter}`}
          value={unit?.name ?? ""}
          options={[
            ["", column.assumed ? `${column.assumed.join(", ")} (assumed)` : "Unit not named"],
            ...units.map(({ name }) => [name, name] as const),
          ]}
          onChange={(chosen) => choose({ unit: chosen })}
        />
      )}
      {column.remembered && <span className="schedule-remembered">Remembered</span>}
    </>
  );
}

export function PreviewTable({ schedule, asked, choices, onChange }: Props) {
  const { rows, questions, columnsFirst } = schedule;
  const columns = schedule.columns.filter(({ letter }) => letter || !columnsFirst);
  const site = useSite();
  const datum = datumOf(site.vessel);
  const [limit, setLimit] = useState(FIRST_ROWS);
  const shown = rows.filter(({ index }, i) => i < limit || asked.some(({ row }) => row === index));
  const faults = new Map(
    questions.flatMap(({ row = -1, otherRows = [], column = -1, text }) =>
      [row, ...otherRows].map((each) => [cellKey(each, column), text]),
    ),
  );

  function cell(row: Row, column: Column) {
    const key = cellKey(row.index, column.index);
    const text = row.cells[column.index] ?? "";
    return (
      <td key={column.index} className={column.field ? undefined : "unused"}>
        <input
          type="text"
          aria-label={`Row ${row.index + 1}, ${column.title || column.letter}`}
          aria-invalid={faults.has(key)}
          title={faults.get(key)}
          defaultValue={text}
          // An answer can rewrite the cell; remounting the input instead would lose the focus.
          ref={(input) => {
            if (input && input !== document.activeElement) input.value = text;
          }}
          disabled={row.status === "left out"}
          spellCheck={false}
          onBlur={({ target }) => commit(target.value)}
          onKeyDown={(event) => event.key === "Enter" && commit(event.currentTarget.value)}
        />
        <span className="hint">{readAs(row, column)}</span>
        {column.field === "z" && row.antenna && (
          <span className="hint height">{riseOf(site, row.antenna.position)}</span>
        )}
      </td>
    );

    function commit(typed: string) {
      if (typed !== text.replaceAll("\n", "")) onChange(withAnswer(choices, { cells: { [key]: typed } }));
    }
  }

  return (
    <div className="schedule-table">
      <table aria-label="Preview">
        <thead>
          <tr>
            <th>Row</th>
            {columns.map((column) => (
              <th
                key={column.index}
                title={column.title}
                className={["name", "noTransmitZones", "z"].includes(column.field ?? "") ? "long" : undefined}
              >
                <div className="title">
                  {column.letter} <strong>{column.title}</strong>
                </div>
                <ColumnChoice
                  column={column}
                  choose={(choice) => onChange(withAnswer(choices, { columns: { [column.index]: choice } }))}
                />
                {column.field === "z" && datum && <div className="hint">z counts from the {datum}</div>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <tr key={row.index}>
              <th>
                <label className="tick">
                  <input
                    type="checkbox"
                    aria-label={`Import row ${row.index + 1}`}
                    checked={row.status !== "left out"}
                    onChange={({ target }) => onChange(withRowLeftOut(choices, row.index, !target.checked))}
                  />
                  {row.index + 1}{" "}
                  <span className={row.status === "question" ? "bad" : "hint"}>
                    {STATUS_LABELS[row.status]}
                  </span>
                </label>
              </th>
              {columns.map((column) => cell(row, column))}
            </tr>
          ))}
        </tbody>
      </table>
      {shown.length < rows.length && (
        <button type="button" className="link" onClick={() => setLimit(limit + 2 * FIRST_ROWS)}>
          Show more of the {rows.length} rows
        </button>
      )}
    </div>
  );
}
