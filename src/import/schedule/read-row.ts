import { InputError } from "../../input/input-error.ts";
import { Antenna, isDish, kindOf, MIN_ELEVATION_DEG } from "../../site/antenna.ts";
import { guessesAfter, withGuesses } from "../../site/guesses.ts";
import { parseNumber } from "../../input/parse-number.ts";
import { KINDS } from "../../transmitters/kinds.ts";
import { isBlank, plain, readText, readZones } from "./cells.ts";
import { FIELD_NAMES, FIELDS, filledBy, type Field } from "./fields.ts";
import { Ambiguity, readFigure } from "./read-figure.ts";
import type { Answer, Context, Row } from "./schedule.ts";

export interface Fault {
  field: Field;
  detail: string;
  answers?: Answer[];
}

type Values = Partial<Record<Field, unknown>>;

const AXES = ["x", "y", "z"] as const;

const belongs = (field: Field, kind: Antenna["kind"]): boolean =>
  field in kindOf({ kind }).schedule.columns || /^(id|name|kind|x|y|z|guessed)$/.test(field);

/** An antenna with one value for each column of a schedule. */
export function flatten(antenna: Antenna): Values {
  const [x, y, z] = antenna.position;
  const all: Values = { ...antenna, x, y, z, ...(isDish(antenna) && antenna.pointing) };
  return Object.fromEntries(FIELD_NAMES.filter((field) => field in all).map((field) => [field, all[field]]));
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

export const cellOf = (row: Row, field: Field, { columns }: Context): string =>
  row.cells[columns.find((column) => column.field === field)?.index ?? -1] ?? "";

/** A "Type" column often holds a model's name, so the figures given decide where it names no kind. */
function kindIn(row: Row, context: Context, old?: Antenna): Antenna["kind"] {
  const said = cellOf(row, "kind", context);
  const has = (field: string) => !isBlank(cellOf(row, field as Field, context));
  const claims = KINDS.map(({ schedule }) => schedule.claim(said, has));
  const strongest = Math.max(...claims);
  return strongest === 0 && old ? old.kind : KINDS[claims.indexOf(strongest)]!.id;
}

/**
 * One row as an antenna, or its faults. When it updates `old`, fields that have no column are kept, and an
 * empty cell clears its field.
 */
export function readRow(row: Row, id: string, old: Antenna | undefined, context: Context): Antenna | Fault[] {
  const kind = kindIn(row, context, old);
  const has = (field: Field) => !isBlank(cellOf(row, field, context));
  const kept = Object.entries(old ? flatten(old) : {}).filter(([field]) => belongs(field as Field, kind));
  const values: Values = { ...Object.fromEntries(kept), id, kind, guessed: undefined };
  // Gain and efficiency describe one thing: the old one must not outlive a new figure for the other.
  if (has("gainDbi") || has("efficiency")) values.gainDbi = values.efficiency = undefined;
  const hasEfficiency = has("efficiency") || values.efficiency !== undefined;
  const faults: Fault[] = [];

  for (const column of context.columns) {
    if (!column.field || column.field === "id" || column.field === "kind") continue;
    const field = filledBy(column.field);
    const cell = row.cells[column.index] ?? "";
    try {
      if (field === "name") values.name = readText(cell) || undefined;
      else if (isBlank(cell)) values[field] = column.letter ? undefined : values[field];
      else if (!belongs(field, kind))
        context.note(`Row ${row.index + 1}: ${FIELDS[field].label} is not used for a ${kind} antenna.`);
      else if (FIELDS[field].quantity)
        values[field] = readFigure({ row, column, kind, hasEfficiency }, context);
      else if (field === "maxZones") values[field] = parseNumber(plain(cell)) ?? cell;
      else if (field === "guessed") values[field] = plain(cell).match(/[^\s,;]+/g) ?? undefined;
      else if (field === "noTransmitZones") values[field] = readZones(cell);
      else values[field] = field === "zoneReference" ? plain(cell).toLowerCase() : readText(cell);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({
        field,
        detail: error.detail,
        answers: error instanceof Ambiguity ? error.answers : undefined,
      });
    }
  }
  if (faults.length > 0) return faults;

  const { data, error } = Antenna.safeParse(nest(values));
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
    error.issues.map(({ path: [key, part], message }) => ({
      field: (key === "position" ? AXES[part as number] : key === "pointing" ? part : key) as Field,
      detail: message,
    }))
  );
}
