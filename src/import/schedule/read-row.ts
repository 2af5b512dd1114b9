import { InputError } from "../../input/input-error.ts";
import { Antenna, isDish, kindOf, MIN_ELEVATION_DEG } from "../../site/antenna.ts";
import { guessesAfter, withGuesses } from "../../site/guesses.ts";
import { isBlank, isUnknown, readText, wordsIn } from "./cells.ts";
import { columnFor } from "./columns.ts";
import { cellIn, type Entry } from "./entries.ts";
import { FIELD_NAMES, FIELDS, filledBy, isStored, type Field } from "./fields.ts";
import { belongs, cluesIn, RX_ONLY, withKind } from "./judge-kind.ts";
import { readCell } from "./read-cell.ts";
import { Ambiguity } from "./read-number.ts";
import { NeedsSetting } from "./read-place.ts";
import { replaceReceiveFrequency } from "./receive-frequency.ts";
import { cellKey, type Context, type Fault, type Values } from "./schedule.ts";
import { findUnit } from "./units.ts";

const AXES = ["x", "y", "z"] as const;

/** An antenna with one value for each column of a schedule. Bounds are left out, to be worked out afresh. */
export function flatten(antenna: Antenna): Values {
  const [x, y, z] = antenna.position;
  const all: Values = { ...antenna, x, y, z, ...(isDish(antenna) && antenna.pointing) };
  return Object.fromEntries(
    FIELD_NAMES.filter((field) => field in all && !antenna.bounded?.includes(field)).map((field) => [
      field,
      all[field],
    ]),
  );
}

function nest({ x, y, z, azimuthDeg, elevationDeg, ...rest }: Values): unknown {
  const pointing = {
    azimuthDeg: azimuthDeg ?? 0,
    elevationDeg: elevationDeg ?? rest.minElevationDeg ?? MIN_ELEVATION_DEG,
  };
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  return {
    ...Object.fromEntries(given),
    position: [x, y, z],
    ...((azimuthDeg ?? elevationDeg) !== undefined && { pointing }),
  };
}

/** Everything that an antenna cannot do without and has not got, so that all of it is asked for at once. */
function missingFrom(values: Values, kind: Antenna["kind"], faults: Fault[]): Fault[] {
  const needs = [...AXES.map((axis) => [axis]), ...kindOf({ kind }).schedule.needs] as Field[][];
  return needs
    .filter((ways) =>
      ways.every((way) => values[way] === undefined && !faults.some(({ field }) => field === way)),
    )
    .map((ways) => ({
      field: ways[0]!,
      detail: `Missing. ${["Give it", ...ways.slice(1).map((way) => `"${FIELDS[way].label}"`)].join(", or ")}.`,
    }));
}

/** A refused figure may do as another that the kind takes in its place: a low peak power as the mean power. */
function otherWayFor(field: Field, values: Values, { kind, row }: Entry, context: Context): Partial<Fault> {
  const ways =
    (kindOf({ kind: kind! }).schedule.needs as Field[][]).find((each) => each.includes(field)) ?? [];
  const value = values[field];
  for (const way of ways.filter((each) => values[each] === undefined)) {
    const { quantity, label } = FIELDS[way];
    const unit = quantity && findUnit(quantity, FIELDS[field].quantity?.units[0].name ?? "");
    const stored = typeof value === "number" && unit?.toStored(value);
    if (!stored || !Antenna.safeParse(nest({ ...values, [way]: stored })).success) continue;
    const text = `${stored} ${quantity!.units[0].name}`;
    const cells = { [cellKey(row.index, columnFor(way, context.columns).index)]: text };
    return { typeIn: way, answers: [{ label: `${label} is ${text}`, cells }] };
  }
  return {};
}

/**
 * One transmitter as an antenna, or its faults. When it updates `old`, fields that have no column are kept, and an
 * empty cell clears its field.
 */
export function readRow(
  unjudged: Entry,
  { id, name }: { id: string; name: string },
  old: Antenna | undefined,
  context: Context,
): Antenna | Fault[] {
  const entry = withKind(unjudged, old);
  const { kind, row } = entry;
  const { schedule, form } = kindOf({ kind });
  const has = (field: Field) => cellIn(entry, field) !== undefined;
  const kept = Object.entries(old ? flatten(old) : {}).filter(([field]) => belongs(field as Field, kind));
  const values: Values = { ...Object.fromEntries(kept), id, kind, guessed: undefined };
  // Gain and efficiency describe one thing: the old one must not outlive a new figure for the other.
  if (has("gainDbi") || has("efficiency")) values.gainDbi = values.efficiency = undefined;
  if (!old && !has("kind")) context.judged(row, form.title);
  const faults: Fault[] = [];
  const read: Values = {};

  for (const cell of entry.cells) {
    const field = filledBy(cell.field);
    if (!isStored(field) || field === "id" || field === "kind") continue;
    try {
      if (field === "name") read.name = name || undefined;
      else if (field === "switchedAt" || field === "source") read[field] = readText(cell.text) || undefined;
      else if (isBlank(cell.text) || isUnknown(cell.text) || RX_ONLY.test(wordsIn(cell.text)))
        read[field] ??= undefined;
      else if (!belongs(field, kind)) {
        if (/^(powerW|eirpDbw)$/.test(field) && schedule.silent)
          throw new InputError(
            "A receive-only antenna has no transmit power. Correct the kind, or clear the cell.",
          );
        if (field !== "band")
          context.note(`Row ${row.index + 1}: ${FIELDS[field].label} is not used for the kind "${kind}".`);
      } else {
        const [value, earlier] = [readCell(cell, entry, context), read[field]];
        if (Array.isArray(earlier)) read[field] = earlier.concat(value ?? []);
        else if (field === "y" && earlier && value && earlier !== value)
          throw new InputError("The row has two different places across the ship. Keep one.");
        else if (field !== "y" || !earlier) read[field] = value ?? earlier;
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({
        field,
        column: cell.column,
        detail: error.detail,
        ...(error instanceof Ambiguity && { answers: error.answers, ...error.more }),
        setting: error instanceof NeedsSetting ? error.setting : undefined,
      });
    }
  }
  faults.push(...replaceReceiveFrequency(read, entry, context));
  Object.assign(values, read);
  let { data, error } = Antenna.safeParse(nest(values));
  // The band gives bounds for what is missing, and may show in the name or the frequency.
  const tuned = typeof read.frequencyMHz === "number" && { roughMHz: read.frequencyMHz };
  const band = error && values.band === undefined && schedule.bandIn?.({ ...cluesIn(entry), ...tuned });
  if (band) ({ data, error } = Antenna.safeParse(nest(Object.assign(values, { band }))));
  const known =
    error && values.powerW === undefined && values.eirpDbw === undefined && schedule.known?.(cluesIn(entry));
  if (known) {
    for (const [field, value] of Object.entries(known)) values[field as Field] ??= value;
    ({ data, error } = Antenna.safeParse(nest(values)));
    context.note(`Row ${row.index + 1} leaves out figures that its name gives. ${known.source}`);
  }
  faults.push(...missingFrom(values, kind, faults));
  if (faults.length > 0) return faults;

  if (data && isDish(data) && values.minElevationDeg === undefined)
    context.note(
      `A dish with no "Minimum elevation" is taken not to transmit below ${MIN_ELEVATION_DEG}°. Check the terminal: many are set to 0°.`,
    );
  if (data && old) {
    // A list of guesses in the sheet stands. Without one, what the row gives is taken as confirmed.
    const given = FIELD_NAMES.filter(has).map(filledBy);
    const placed = AXES.every((axis) => given.includes(axis)) ? ["position"] : [];
    const listed = context.columns.some(({ field }) => field === "guessed");
    const before = listed ? { ...old, guessed: undefined } : old;
    return withGuesses(data, guessesAfter(before, data, [...given, ...placed]) ?? []);
  }
  return (
    data ??
    error!.issues.map(({ path: [key, part], message }) => ({
      column: entry.cells.find(({ field }) => field === key)?.column,
      field: (key === "position" ? AXES[part as number] : key === "pointing" ? part : key) as Field,
      detail: message,
      ...otherWayFor(key as Field, values, entry, context),
    }))
  );
}
