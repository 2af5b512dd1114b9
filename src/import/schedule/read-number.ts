import { InputError } from "../../input/input-error.ts";
import { kindOf } from "../../site/antenna.ts";
import { quote } from "../../input/fields.ts";
import { plain, readingsOf, splitFigure } from "./cells.ts";
import { nameColumn } from "./columns.ts";
import type { Cell, Entry } from "./entries.ts";
import { FIELDS, isPosition } from "./fields.ts";
import { cellKey, type Answer, type Context, type Fault } from "./schedule.ts";
import { findUnit, QUANTITIES, type Unit } from "./units.ts";

/** A cell that can be read in more than one way. */
export class Ambiguity extends InputError {
  readonly answers: Answer[];
  readonly more: Pick<Fault, "typeIn" | "shared" | "likeliest">;

  constructor(detail: string, answers: Answer[], more: Ambiguity["more"] = {}) {
    super(detail);
    this.answers = answers;
    this.more = more;
  }
}

/** Bare numbers above these are more likely in another unit than in metres. */
const MOST_BARE_M: Record<string, number> = {
  x: 500,
  xAft: 500,
  y: 100,
  yStarboard: 100,
  z: 150,
  diameterM: 5,
};
const spoken = (unit: string): string => (unit === "in" ? "inches" : unit);

export const rewrite = ({ column }: Cell, { row }: Entry, texts: string[]): Answer[] =>
  texts.map((text) => ({ label: text, cells: { [cellKey(row.index, column.index)]: text } }));

/** The units that a bare number could be in. More than one is a question. */
function possibleUnits(
  value: number,
  { column, field }: Cell,
  { kind = "dish" }: Entry,
  context: Context,
): string[] {
  const { quantity } = FIELDS[field];
  if (quantity === QUANTITIES.frequency) {
    if (value > 100) return ["MHz"];
    return value < kindOf({ kind }).schedule.gigahertzBelow ? ["GHz"] : ["MHz", "GHz"];
  }
  if (quantity === QUANTITIES.eirp) return ["dBW", "dBm", "W"];
  if (field === "frameOffset") return value === 0 || Math.abs(value) > 20 ? ["mm"] : ["m", "mm"];
  if (quantity === QUANTITIES.share) return [value > 1 ? "%" : "0 to 1"];
  if (quantity === QUANTITIES.density) return ["mW/cm²", "W/m²"];
  if (isPosition(field) && context.positionUnit) return [context.positionUnit];
  if (Math.abs(value) > (MOST_BARE_M[field] ?? Infinity)) return quantity!.units.map(({ name }) => name);
  return [
    quantity!.units[0].name,
    ...(value === 0 && isPosition(field) ? [] : (context.nearUnits[column.index] ?? [])),
  ];
}

/**
 * The same, after an earlier list's answer. That answer is taken only for a place along or across the ship that is too
 * large for metres. For any other figure it is one more unit to ask about.
 */
function unitsWithLast(value: number, cell: Cell, entry: Entry, context: Context): string[] {
  const { column, field } = cell;
  const units = possibleUnits(value, cell, entry, context);
  const last = findUnit(FIELDS[field].quantity!, column.last?.unit ?? "")?.name;
  if (!last || (isPosition(field) && (value === 0 || context.positionUnit))) return units;
  const large = isPosition(field) && field !== "z" && Math.abs(value) > (MOST_BARE_M[field] ?? Infinity);
  const doubted = context.nearUnits[column.index]?.some((unit) => unit !== last);
  if (!large || doubted || last === "m") return [...new Set([...units, last])];
  context.note(
    `Figures in ${nameColumn(column)} are taken in ${spoken(last)}, as remembered from an earlier list.`,
  );
  return [last];
}

/** A unit in a column of its own: next to the figure, or under a header such as "Units". */
function unitBeside({ column, field: own }: Cell, { row }: Entry, { columns }: Context): Unit | undefined {
  const { quantity } = FIELDS[own];
  return columns
    .filter(({ field, index, title }) => {
      const shared =
        isPosition(column.field) &&
        /^((position|length) )?units?$/i.test(title) &&
        isPosition(columns[index - 1]?.field);
      return !field && (index === column.index + 1 || shared);
    })
    .map(({ index }) => findUnit(quantity!, row.cells[index] ?? ""))
    .find(Boolean);
}

/** One number with its unit. Throws `InputError`, or `Ambiguity` with the possible answers. */
export function readOne(text: string, cell: Cell, entry: Entry, context: Context): number {
  const { column } = cell;
  const quantity = FIELDS[cell.field].quantity!;
  const names = quantity.units.map(({ name }) => name).join(", ");
  const { digits = "", suffix = "" } = splitFigure(text) ?? {};
  const readings = readingsOf(digits);
  if (readings.length === 0) {
    throw new InputError(
      quantity === QUANTITIES.frequency
        ? `${quote(text)} is not one frequency. Give the transmit frequency from the data sheet, such as 14250 MHz.`
        : `${quote(text)} is not a number. Give one number (${names}).`,
    );
  }
  const stated = suffix
    ? findUnit(quantity, suffix)
    : (unitBeside(cell, entry, context) ?? findUnit(quantity, column.unit?.name ?? ""));
  if ((suffix || column.unit) && !stated)
    throw new InputError(`${quote(text)} is in no unit known for this column. Use one of ${names}.`);

  const all = readings.map(({ mark, value }) => {
    const units = stated ? [stated.name] : unitsWithLast(value, cell, entry, context);
    return { mark, value, units, stored: findUnit(quantity, units[0]!)!.toStored(value) };
  });
  const [least, most] =
    (quantity === QUANTITIES.frequency && kindOf({ kind: entry.kind! }).schedule.usualMHz) || quantity.usual;
  const usual = all.filter(({ stored }) => Math.abs(stored) >= least && Math.abs(stored) <= most);
  const left = usual.length > 0 ? usual : all;
  const pointIsDecimal = digits.includes(".") && !context.semicolons && stated?.name !== "mm";
  const mark = context.mark ?? (pointIsDecimal ? "." : undefined);
  const reading = left.every(({ stored }) => stored === left[0]!.stored)
    ? left[0]
    : left.find((each) => each.mark === mark);
  if (!reading) {
    const ways = left.map(({ value }) =>
      `${Number.isInteger(value) || value.toFixed(3).endsWith("0") ? value : value.toFixed(4)} ${suffix}`.trim(),
    );
    throw new Ambiguity(
      `${quote(text)} could be ${ways.join(" or ")}. Write it as one of those.`,
      rewrite(cell, entry, ways),
      { shared: `decimal mark ${digits.replace(/[^.,]/g, "")}` },
    );
  }

  const { value, units, stored } = reading;
  if (units.length > 1) {
    // A unit can be given to a column only if the sheet has that column, and it holds this quantity.
    const own = column.letter && column.field && FIELDS[column.field].quantity;
    const forColumn = own && units.every((unit) => findUnit(own, unit));
    // A number that is too large for metres is likeliest in the unit that brings it to a usual size.
    const most = MOST_BARE_M[cell.field] ?? Infinity;
    const oddness = (unit: string) =>
      Math.abs(value) > most
        ? Math.abs(Math.log((10 * findUnit(quantity, unit)!.toStored(Math.abs(value))) / most))
        : 0;
    throw new Ambiguity(
      `${quote(text)} could be in ${units.map(spoken).join(" or ")}. Name the unit in the header or the cell.`,
      forColumn
        ? units
            .toSorted((a, b) => oddness(a) - oddness(b))
            .map((unit) => ({
              label: `Column is in ${spoken(unit)}${unit === column.last?.unit ? ", as last time" : ""}`,
              columns: { [column.index]: { unit } },
            }))
        : rewrite(
            cell,
            entry,
            units.map((unit) => plain(cell.text).replace(/\d(?!.*\d)\.?/, `$& ${unit}`)),
          ),
      { likeliest: Boolean(forColumn) && Math.abs(value) > most },
    );
  }
  // A spreadsheet stores a cell that shows 50 % as 0.5.
  if (!suffix && stated?.name === "%" && value > 0 && value <= 1) {
    if (column.field === "efficiency") return value;
    const ways = [`${+(value * 100).toPrecision(12)} %`, `${value} %`];
    throw new Ambiguity(
      `${quote(text)} could be ${ways.join(" or ")}. Write it as one of those.`,
      rewrite(cell, entry, ways),
      { shared: "per cent" },
    );
  }
  if (!stated && quantity !== QUANTITIES.share)
    column.assumed = [...new Set([...(column.assumed ?? []), ...units])];
  return stored;
}
