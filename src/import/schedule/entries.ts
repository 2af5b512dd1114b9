import { UPLINK_BANDS } from "../../rf/bands.ts";
import type { Antenna } from "../../site/antenna.ts";
import { bandsIn, roughMHz } from "./bands.ts";
import { isBlank, plain, wordsIn } from "./cells.ts";
import { addedColumn } from "./columns.ts";
import { PER_BAND, type Field } from "./fields.ts";
import { receiveBandAt } from "./receive-bands.ts";
import type { Column, Row } from "./schedule.ts";

export interface Cell {
  column: Column;
  /** What it is taken as, which its words or the antenna's kind may make other than its column's field. */
  field: Field;
  text: string;
}

/** One transmitter of a row. A dual-band dish is two. */
export interface Entry {
  row: Row;
  cells: Cell[];
  /** The band that sets it apart from the others of its row. */
  band?: string;
  /** Once it has been judged. */
  kind?: Antenna["kind"];
}

export const cellIn = ({ cells }: Entry, field: Field): Cell | undefined =>
  cells.find((cell) => cell.field === field && !isBlank(cell.text));
export const textIn = (entry: Entry, field: Field): string => cellIn(entry, field)?.text ?? "";

/** Columns such as "Ka BUC" hold a transmitter of their own. */
function byColumns(row: Row, cells: Cell[]): Entry[] {
  const shared = cells.filter(({ column }) => !column.band);
  const own = cells.filter(({ column, text }) => column.band && !isBlank(text));
  const first = { row, cells: shared };
  const besides = own.some(({ field }) => cellIn(first, field));
  const others = [...new Set(own.map(({ column }) => column.band!))].map((band): Entry => {
    const its = own.filter(({ column }) => column.band === band);
    const named = bandsIn(band).length > 0 && !its.some(({ field }) => field === "band");
    if (named) its.push({ column: addedColumn("band"), field: "band", text: band });
    const kept = shared.filter(
      ({ field }) => !(besides && PER_BAND.includes(field)) && !its.some((cell) => cell.field === field),
    );
    return { row, band, cells: [...kept, ...its] };
  });
  return besides || others.length === 0 ? [first, ...others] : others;
}

/** "Ku/Ka" with "8/5 W" is two transmitters. One power is given to each, but one gain to neither. */
function byCells(entry: Entry): Entry[] {
  const partsOf = (text: string) => plain(text).split(/ ?(?:[/+&;]|, |\band\b) ?/);
  const tuning = textIn(entry, "band") || textIn(entry, "frequencyMHz");
  const named = bandsIn(tuning || `${textIn(entry, "name")} ${textIn(entry, "model")}`);
  const figured =
    /ghz/i.test(`${tuning} ${cellIn(entry, "frequencyMHz")?.column.unit?.name}`) && !/rx/i.test(tuning);
  const bands = named.length > 1 || !figured ? named : partsOf(tuning);
  if (bands.length < 2 || bands.some((band) => /[mh]f$/.test(band))) return [entry];
  return bands.map((band, i) => {
    const cells = entry.cells.flatMap((cell): Cell | [] => {
      if (!PER_BAND.includes(cell.field) || isBlank(cell.text)) return cell;
      const parts = partsOf(cell.text);
      if (parts.length === 1) return /^(powerW|eirpDbw)$/.test(cell.field) ? cell : [];
      if (cell.text === tuning && !/\d/.test(tuning)) return { ...cell, text: band };
      if (parts.length !== bands.length) return cell;
      const part = parts.find((each) => bandsIn(each)[0] === band) ?? parts[i]!;
      const unit = /\d$/.test(part) ? (/\d ?([a-z]+)$/i.exec(parts.at(-1)!)?.[1] ?? "") : "";
      return { ...cell, text: `${part} ${unit}`.trim() };
    });
    if (!tuning) cells.push({ column: addedColumn("band"), field: "band", text: band });
    return { row: entry.row, cells, band: band.replace(/^./, (letter) => letter.toUpperCase()) };
  });
}

/** "11.7 / 14.25 GHz" is where one transmitter receives and where it transmits, so the first is no transmitter. */
function withoutReceiveSide(entries: Entry[]): Entry[] {
  const tuned = entries.map((entry) => {
    const cell = cellIn(entry, "frequencyMHz");
    return (cell && roughMHz(cell.text, cell.column.unit?.name)) ?? 0;
  });
  return entries.filter((_, i) => {
    const band = receiveBandAt(tuned[i]!);
    return !band || !tuned.some((mhz) => mhz >= UPLINK_BANDS[band][0] && mhz <= UPLINK_BANDS[band][1]);
  });
}

/** A cell's own words can show that it holds a band for a frequency, or an EIRP for a power. */
function fieldOf({ field, levelMWcm2 }: Column, text: string): Field {
  if (isBlank(text)) return levelMWcm2 ? "distances" : field!;
  if (field === "powerW" && /\beirp\b/.test(wordsIn(text))) return "eirpDbw";
  if (field === "safeDistanceM" && (levelMWcm2 || /w\/c?m/i.test(text))) return "distances";
  if (field === "frequencyMHz" || field === "band") return /\d/.test(text) ? "frequencyMHz" : "band";
  return field!;
}

export function entriesOf(row: Row, columns: Column[]): Entry[] {
  const cells = columns.flatMap((column): Cell | [] => {
    const text = row.cells[column.index] ?? "";
    if (!column.field || (!column.letter && !text)) return [];
    return { column, field: fieldOf(column, text), text };
  });
  return byColumns(row, cells).flatMap((entry) => withoutReceiveSide(byCells(entry)));
}
