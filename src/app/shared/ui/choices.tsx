/** Values with their labels, in order. */
export type Options<T extends string> = readonly (readonly [value: T, label: string])[];

interface Props<T extends string> {
  label: string;
  value: T;
  options: Options<T> | Record<T, string>;
  onChange(value: T): unknown;
}

export const optionsOf = <T extends string>(labels: Record<T, string>) =>
  Object.entries(labels) as [T, string][];

const pairsOf = <T extends string>(options: Props<T>["options"]): Options<T> =>
  Array.isArray(options) ? options : optionsOf(options as Record<T, string>);

/** A drop-down list. With `bare`, the label is for screen readers only. */
export function Select<T extends string>({
  label,
  value,
  options,
  onChange,
  bare,
  wide,
}: Props<T> & { bare?: boolean; wide?: boolean }) {
  return (
    <label className={wide ? "field wide" : "field"}>
      {!bare && <span>{label}</span>}
      <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value as T)}>
        {pairsOf(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A few choices side by side. */
export function Segmented<T extends string>({ label, value, options, onChange }: Props<T>) {
  return (
    <fieldset className="segmented" aria-label={label}>
      {pairsOf(options).map(([option, text]) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

export function Tick({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): unknown;
}) {
  return (
    <label className="tick">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}
