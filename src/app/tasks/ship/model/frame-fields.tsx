import {
  AXES,
  axisIndex,
  metresPer,
  type Axis,
  type FileFrame,
  type Unit,
} from "../../../../import/mesh/file-frame.ts";
import { InputError } from "../../../../input/input-error.ts";
import { optionsOf, Select } from "../../../shared/ui/choices.tsx";
import { LengthField } from "../../../shared/ui/number-field.tsx";
import type { Attempt } from "./import-worker.ts";

const UNIT_OPTIONS = optionsOf<Unit | "scaled">({
  m: "Metres",
  cm: "Centimetres",
  mm: "Millimetres",
  ft: "Feet",
  in: "Inches",
  scaled: "Scaled to the length",
});

const optionFor = (axis: Axis) => [axis, axis.toUpperCase().replace("-", "−")] as const;

interface Props {
  attempt: Attempt;
  given: Partial<FileFrame>;
  onChange(given: Partial<FileFrame>): void;
}

/** The guessed units and axes, each of which can be corrected. */
export function FrameFields({ attempt, given, onChange }: Props) {
  const { units, up, bow } = { ...attempt.frame, ...given };
  const length = attempt.fileBox.size[axisIndex(bow)]!;
  const sameLine = (a: Axis, b?: Axis) => b !== undefined && axisIndex(a) === axisIndex(b);
  return (
    <div className="fields">
      <Select
        label="Units in the file"
        value={typeof units === "number" ? "scaled" : units}
        options={UNIT_OPTIONS}
        onChange={(unit) => onChange({ ...given, units: unit === "scaled" ? metresPer(units) : unit })}
      />
      <LengthField
        label="Length overall"
        value={+(length * metresPer(units)).toPrecision(4)}
        onCommit={(lengthM) => {
          if (!(lengthM > 0 && length > 0)) return new InputError("Give a length above 0.");
          onChange({ ...given, units: lengthM / length });
          return undefined;
        }}
      />
      <Select
        label="Up axis"
        value={up}
        options={AXES.map(optionFor)}
        onChange={(axis) =>
          onChange({ ...given, up: axis, bow: sameLine(axis, given.bow) ? undefined : given.bow })
        }
      />
      <Select
        label="Bow axis"
        value={bow}
        options={AXES.filter((axis) => axis === bow || !sameLine(axis, up)).map(optionFor)}
        onChange={(axis) => onChange({ ...given, up, bow: axis })}
      />
    </div>
  );
}
