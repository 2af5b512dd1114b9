import { Fragment, useRef } from "react";
import {
  isDish,
  kindOf,
  LAWFUL_ELEVATION_DEG,
  MIN_ELEVATION_DEG,
  type Antenna,
  type DishAntenna,
} from "../../../site/antenna.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { LengthField, NumberField } from "../../shared/ui/number-field.tsx";
import { TextField } from "../../shared/ui/text-field.tsx";
import { densityIn } from "../../../rf/units.ts";
import { change } from "../../shared/state/change-antenna.ts";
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
        and {LAWFUL_ELEVATION_DEG}° is lawful in many bands.
      </p>
    </>
  );
}

export function Figures({ antenna }: { antenna: Antenna }) {
  const { density } = useUnits();
  // A smaller dish is refused while the old gain stands, so refused values are tried again with the next one.
  const refused = useRef<Record<string, number | undefined>>({});

  function commit(key: string, value: number | undefined) {
    const together = { ...refused.current, [key]: value };
    if (!change(antenna, together)) return void (refused.current = {});
    const refusal = change(antenna, { [key]: value });
    if (refusal) refused.current = together;
    else delete refused.current[key];
    return refusal;
  }

  return (
    <div className="fields">
      {kindOf(antenna).form.fields.map(({ field: key, label, unit, optional }) => {
        const props = {
          label,
          value: (antenna as Record<string, unknown>)[key] as number | undefined,
          optional,
          placeholder: optional && "optional",
          onCommit: (value: number | undefined) => commit(key, value),
          onRevert: () => delete refused.current[key],
        };
        return (
          <Fragment key={key}>
            {unit === "length" ? (
              <LengthField {...props} />
            ) : unit === "density" ? (
              <NumberField {...props} label={`${label} (${density})`} scale={1 / densityIn(1, { density })} />
            ) : (
              <NumberField {...props} />
            )}
            <CreditQuery antenna={antenna} field={key} />
          </Fragment>
        );
      })}
      {isDish(antenna) && <MinimumElevation dish={antenna} />}
      <TextField
        label="Transmit group"
        placeholder="optional"
        value={antenna.transmitGroup ?? ""}
        onCommit={(group) => change(antenna, { transmitGroup: group.trim() || undefined })}
      />
      {antenna.transmitGroup && (
        <p className="hint wide">Antennas in one group are taken never to transmit together.</p>
      )}
    </div>
  );
}
