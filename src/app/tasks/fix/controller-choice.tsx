import { useState } from "react";
import { controllerOf, type DishAntenna } from "../../../site/antenna.ts";
import { nameOf } from "../../../site/site.ts";
import { change } from "../../shared/state/change-antenna.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { NumberField } from "../../shared/ui/number-field.tsx";

const CONTROLLERS = [
  { label: "Sea Tel: 4 zones", maxZones: 4, minZoneWidthDeg: 1 },
  { label: "KVH: 2 zones, at least 5° wide", maxZones: 2, minZoneWidthDeg: 5 },
];
const OTHER = "Another controller";

/** How many zones a dish's controller takes, and how narrow. */
export function ControllerChoice({ dish }: { dish: DishAntenna }) {
  const [typed, setTyped] = useState(false);
  const { maxZones, minZoneWidthDeg } = controllerOf(dish);
  const known = CONTROLLERS.find(
    (each) => each.maxZones === maxZones && each.minZoneWidthDeg === minZoneWidthDeg,
  );
  const value = typed || !known ? OTHER : known.label;

  function choose(label: string) {
    const chosen = CONTROLLERS.find((each) => each.label === label);
    setTyped(!chosen);
    if (chosen) change(dish, { maxZones: chosen.maxZones, minZoneWidthDeg: chosen.minZoneWidthDeg });
  }

  return (
    <fieldset className="fields" aria-label={nameOf(dish)}>
      <Select
        wide
        label={`Controller of ${nameOf(dish)}`}
        value={value}
        options={[...CONTROLLERS.map(({ label }) => label), OTHER].map((label) => [label, label])}
        onChange={choose}
      />
      {value === OTHER && (
        <>
          <NumberField
            label="Most zones"
            value={maxZones}
            onCommit={(count) => change(dish, { maxZones: count })}
          />
          <NumberField
            label="Least width (°)"
            value={minZoneWidthDeg}
            onCommit={(deg) => change(dish, { minZoneWidthDeg: deg })}
          />
        </>
      )}
    </fieldset>
  );
}
