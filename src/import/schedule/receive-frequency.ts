import { quote } from "../../input/fields.ts";
import { kindOf } from "../../site/antenna.ts";
import { plain, wordsIn } from "./cells.ts";
import { nameColumn } from "./columns.ts";
import { cellIn, type Cell, type Entry } from "./entries.ts";
import { TRANSMIT } from "./headers.ts";
import { rewrite } from "./read-number.ts";
import { receiveBandAt } from "./receive-bands.ts";
import type { Context, Fault, Values } from "./schedule.ts";

const saysTransmit = ({ column, text }: Cell): boolean =>
  !column.letter || TRANSMIT.test(wordsIn(`${column.title} ${text}`));

/**
 * A dish or panel has a weaker beam at its receive frequency, so that frequency only tells its band. This puts the
 * band in its place in `read`, or asks if the row says otherwise.
 */
export function replaceReceiveFrequency(read: Values, entry: Entry, context: Context): Fault[] {
  const cell = cellIn(entry, "frequencyMHz");
  const band = typeof read.frequencyMHz === "number" && receiveBandAt(read.frequencyMHz);
  const { row, kind } = entry;
  if (!cell || !band || !kindOf({ kind: kind! }).schedule.aperture || context.kept.includes(row.index))
    return [];
  const said = `${quote(plain(cell.text))} is where ${band} band receives`;
  if (saysTransmit(cell) || (read.band ?? band) !== band) {
    const keep = { label: "It transmits there", kept: [row.index] };
    const answers = read.band ? [keep] : [...rewrite(cell, entry, [band]), keep];
    const detail = `${said}. Give the transmit frequency, and check that any gain is the transmit gain.`;
    return [{ field: "frequencyMHz", column: cell.column, detail, answers, typeIn: "frequencyMHz" }];
  }
  Object.assign(read, { frequencyMHz: undefined, band });
  context.note(
    `Row ${row.index + 1}, ${nameColumn(cell.column)}: ${said}. It is taken to transmit in ${band} band.`,
  );
  const gain = cellIn(entry, "gainDbi");
  if (gain && !saysTransmit(gain)) {
    read.gainDbi = undefined;
    context.note(
      `Row ${row.index + 1}, ${nameColumn(gain.column)} is not used, as it may be the receive gain. If it is not, head it "Tx gain".`,
    );
  }
  return [];
}
