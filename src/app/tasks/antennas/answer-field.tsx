import { useState } from "react";
import type { InputError } from "../../../input/input-error.ts";
import { WM2_PER_MWCM2 } from "../../../rf/power.ts";
import { densityIn } from "../../../rf/units.ts";
import { figure } from "../../../transmitters/common.ts";
import type { Distance } from "../../../transmitters/distances.ts";
import type { FormField } from "../../../transmitters/kind.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Select, Tick } from "../../shared/ui/choices.tsx";
import { LengthField, NumberField } from "../../shared/ui/number-field.tsx";

interface Props {
  asked: FormField;
  value: unknown;
  /** The value is a bound that stands in for an answer. */
  bound?: boolean;
  onCommit(value: unknown): Pick<InputError, "detail"> | undefined;
  onRevert?(): void;
}

/** In mW/cm²: the levels for which manuals usually give a distance. */
const USUAL_LEVELS = [1, 2.5, 5, 10];

function DistanceFields({ asked, value, onCommit }: Props) {
  const distances = (value ?? []) as Distance[];
  const [added, setAdded] = useState<number[]>([]);
  const levels = new Set([...USUAL_LEVELS, ...added, ...distances.map(({ mWcm2 }) => mWcm2)]);
  function commit(mWcm2: number, distanceM: number | undefined) {
    const others = distances.filter((each) => each.mWcm2 !== mWcm2);
    const all = distanceM === undefined ? others : [...others, { distanceM, mWcm2 }];
    return onCommit(all.length > 0 ? all : undefined);
  }
  return (
    <>
      <p className="hint wide">{asked.label}: give each one that you find. One is enough.</p>
      {[...levels].map((level) => (
        <LengthField
          key={level}
          label={`To ${figure(level * WM2_PER_MWCM2)} W/m²`}
          optional
          value={
            distances.toSorted((a, b) => b.distanceM - a.distanceM).find(({ mWcm2 }) => mWcm2 === level)
              ?.distanceM
          }
          onCommit={(distanceM) => commit(level, distanceM)}
        />
      ))}
      <NumberField
        label="Add another level (W/m²)"
        value={undefined}
        onCommit={(wM2) => {
          if (wM2 <= 0) return { detail: "Give a level above 0." };
          setAdded([...added, wM2 / WM2_PER_MWCM2]);
          return undefined;
        }}
      />
    </>
  );
}

function ChoiceField({ asked: { label, choices = [], optional }, value, bound, onCommit }: Props) {
  const [refusal, setRefusal] = useState<string>();
  const blank = bound ? `Not known: taken as ${String(value)}` : "Not given";
  return (
    <>
      <Select
        label={label}
        wide={label.length > 20}
        value={bound ? "" : ((value as string | undefined) ?? "")}
        options={optional || bound || value === undefined ? [["", blank], ...choices] : choices}
        onChange={(choice) => setRefusal(onCommit(choice || undefined)?.detail)}
      />
      {refusal && (
        <p className="field-error" role="alert">
          {label}: {refusal}
        </p>
      )}
    </>
  );
}

/** One of a kind's figures: a number, a choice, a tick or a list of distances. */
export function AnswerField(props: Props) {
  const { density } = useUnits();
  const { asked, bound, onCommit, onRevert } = props;
  if (asked.tick)
    return (
      <div className="wide">
        <Tick label={asked.label} checked={!!props.value} onChange={(on) => onCommit(on || undefined)} />
      </div>
    );
  if (asked.list) return <DistanceFields {...props} />;
  if (asked.choices) return <ChoiceField {...props} />;
  const { label, unit, optional, ifUnknown } = asked;
  const value = props.value as number | undefined;
  const number = {
    label,
    value: bound ? undefined : value,
    optional,
    placeholder: bound ? `worst: ${figure(value!, 5)}` : optional && "optional",
    onCommit,
    onRevert,
  };
  if (unit === "length") return <LengthField {...number} />;
  if (ifUnknown)
    return (
      <div className="fields wide">
        <NumberField {...number} />
        <button type="button" className="beside-field" onClick={() => onCommit(ifUnknown.value)}>
          {ifUnknown.label}
        </button>
      </div>
    );
  if (!unit) return <NumberField {...number} />;
  return <NumberField {...number} label={`${label} (${density})`} scale={1 / densityIn(1, { density })} />;
}
