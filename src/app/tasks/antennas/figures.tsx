import { Fragment, useRef } from "react";
import {
  figuresOf,
  isDish,
  kindOf,
  LAWFUL_ELEVATION_DEG,
  MIN_ELEVATION_DEG,
  type Antenna,
  type DishAntenna,
} from "../../../site/antenna.ts";
import { isBound } from "../../../transmitters/bounds.ts";
import type { FormField } from "../../../transmitters/kind.ts";
import { NumberField } from "../../shared/ui/number-field.tsx";
import { TextField } from "../../shared/ui/text-field.tsx";
import { change } from "../../shared/state/change-antenna.ts";
import { AnswerField } from "./answer-field.tsx";
import { BoundsNote } from "./bounds-note.tsx";
import { CreditQuery } from "./credit-query.tsx";

function MinimumElevation({ dish }: { dish: DishAntenna }) {
  function commit(minElevationDeg: number) {
    const pointing = dish.pointing && {
      ...dish.pointing,
      elevationDeg: Math.max(dish.pointing.elevationDeg, minElevationDeg),
    };
    return change(dish, { minElevationDeg, pointing: minElevationDeg <= 90 ? pointing : dish.pointing });
  }
  return (
    <>
      <NumberField label="Minimum elevation (°)" value={dish.minElevationDeg} onCommit={commit} />
      <CreditQuery antenna={dish} field="minElevationDeg" />
      <p className="hint wide">
        What is the lowest elevation at which the terminal is set to transmit? {MIN_ELEVATION_DEG}° is usual,
        and {LAWFUL_ELEVATION_DEG}° is allowed in many bands. If you do not know, give 0°.
      </p>
    </>
  );
}

const valueOf = (antenna: Antenna, { field }: FormField): unknown =>
  (antenna as Record<string, unknown>)[field];

/** With a band, a number that is cleared goes back to its bound. */
const fieldsOf = (antenna: Antenna): FormField[] =>
  kindOf(antenna)
    .form.fields(antenna)
    .map((each) => (figuresOf(antenna).band && !each.choices ? { ...each, optional: true } : each));

export function Figures({ antenna }: { antenna: Antenna }) {
  // A smaller dish is refused while the old gain stands, so refused values are tried again with the next one.
  const refused = useRef<Record<string, unknown>>({});

  function commit(key: string, value: unknown) {
    const together = { ...refused.current, [key]: value };
    if (!change(antenna, together)) return void (refused.current = {});
    const refusal = change(antenna, { [key]: value });
    if (refusal) refused.current = together;
    else delete refused.current[key];
    return refusal;
  }

  return (
    <div className="fields in-order">
      <BoundsNote antenna={antenna} />
      {fieldsOf(antenna).map((asked) => (
        <Fragment key={asked.field}>
          <AnswerField
            asked={asked}
            value={valueOf(antenna, asked)}
            bound={isBound(antenna, asked.field)}
            onCommit={(value) => commit(asked.field, value)}
            onRevert={() => delete refused.current[asked.field]}
          />
          <CreditQuery antenna={antenna} field={asked.field} />
        </Fragment>
      ))}
      {isDish(antenna) && <MinimumElevation dish={antenna} />}
      {antenna.source && (
        <p className="hint wide">
          <strong>Source of its figures.</strong> {antenna.source}{" "}
          <button className="link" onClick={() => change(antenna, { source: undefined })}>
            I have given my own
          </button>
        </p>
      )}
      <TextField
        label="Transmit group"
        placeholder="optional"
        value={antenna.transmitGroup ?? ""}
        onCommit={(group) => change(antenna, { transmitGroup: group.trim() || undefined })}
      />
      {antenna.transmitGroup && (
        <p className="hint wide">Use one group only for antennas that can never transmit together.</p>
      )}
    </div>
  );
}
