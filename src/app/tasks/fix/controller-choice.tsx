import { controllerOf, type DishAntenna } from "../../../site/antenna.ts";
import { nameOf } from "../../../site/site.ts";
import { CONTROLLER_IDS, CONTROLLERS, type ControllerId } from "../../../transmitters/dish/controllers.ts";
import { change } from "../../shared/state/change-antenna.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { NumberField } from "../../shared/ui/number-field.tsx";

type Choice = ControllerId | "other";

const OPTIONS: [Choice, string][] = [
  ["other", "Another, or not known"],
  ...CONTROLLER_IDS.map((id): [Choice, string] => [id, CONTROLLERS[id].name]),
];

/** A dish's controller, how many zones it takes, and how narrow. A new choice brings its own figures. */
export function ControllerChoice({ dish }: { dish: DishAntenna }) {
  const { maxZones, minZoneWidthDeg } = controllerOf(dish);
  const choose = (choice: Choice) =>
    change(dish, {
      controller: choice === "other" ? undefined : choice,
      maxZones: undefined,
      minZoneWidthDeg: undefined,
    });

  return (
    <fieldset className="fields" aria-label={nameOf(dish)}>
      <Select<Choice>
        wide
        label={`Controller of ${nameOf(dish)}`}
        value={dish.controller ?? "other"}
        options={OPTIONS}
        onChange={choose}
      />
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
    </fieldset>
  );
}
