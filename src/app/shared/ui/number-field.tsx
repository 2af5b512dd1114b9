import type { InputError } from "../../../input/input-error.ts";
import { METRES_PER } from "../../../rf/units.ts";
import { quote } from "../../../input/fields.ts";
import { parseNumber } from "../../../input/parse-number.ts";
import { useUnits } from "../state/view-store.ts";
import { TextField, type FieldProps } from "./text-field.tsx";

type Refusal = Pick<InputError, "detail"> | undefined;

export type NumberFieldProps = FieldProps & { value: number | undefined } & (
    | { optional?: false; onCommit(value: number): Refusal }
    | { optional: true; onCommit(value: number | undefined): Refusal }
  );

/** A decimal comma is taken, except in 14,250, which could be either. */
const withPoint = (text: string): string => (/[1-9]\d*,\d{3}\s*$/.test(text) ? text : text.replace(",", "."));

interface Reading {
  /** The stored value of one shown unit. */
  scale?: number;
  /** The stored value of a text that is no plain number, or why it has none. */
  readWords?(text: string): number | Refusal;
}

export function NumberField({ scale = 1, readWords, ...props }: NumberFieldProps & Reading) {
  const shown = props.value === undefined ? "" : String(+(props.value / scale).toFixed(scale === 1 ? 6 : 3));

  function commit(text: string): Refusal {
    if (text === shown) {
      props.onRevert?.();
      return undefined;
    }
    if (text.trim() === "")
      return props.optional ? props.onCommit(undefined) : { detail: "It is empty. Give a number." };
    const typed = parseNumber(withPoint(text));
    if (typed !== undefined) return props.onCommit(+(typed * scale).toPrecision(12));
    const read = readWords?.(text);
    if (typeof read === "number") return props.onCommit(read);
    return (
      read ?? { detail: `${quote(text)} is not a plain number. Give it with no unit or thousands mark.` }
    );
  }

  return <TextField {...props} value={shown} onCommit={commit} />;
}

/** A length stored in metres and shown in the user's unit. */
export function LengthField(props: NumberFieldProps & Pick<Reading, "readWords">) {
  const { length } = useUnits();
  return <NumberField {...props} label={`${props.label} (${length})`} scale={METRES_PER[length]} />;
}
