import { quote } from "../../input/fields.ts";
import { InputError } from "../../input/input-error.ts";
import { parseNumber } from "../../input/parse-number.ts";
import { kindOf } from "../../site/antenna.ts";
import { isNo, isYes, plain, readText, wordsIn } from "./cells.ts";
import { nameColumn } from "./columns.ts";
import { cellIn, textIn, type Cell, type Entry } from "./entries.ts";
import { FIELDS, filledBy } from "./fields.ts";
import { cluesIn } from "./judge-kind.ts";
import { readFigure } from "./read-figure.ts";
import { readZ } from "./read-height.ts";
import { readX, readY } from "./read-place.ts";
import type { Context } from "./schedule.ts";
import { DBD_IN_DBI, findUnit, QUANTITIES } from "./units.ts";
import { readZones } from "./zones.ts";

/** Answers and placeholders, which would put antennas that do transmit together into one group. */
const NO_GROUP =
  /^(y|yes|true|all|any|both|independent|separate|single|stand ?alone|always.*|simult.*|no[t ].*|open)$/;

/** A maker's distances, written as "0.9 m at 100 W/m²; 9 m at 10 W/m²". */
function readDistances(cell: Cell, entry: Entry, context: Context) {
  return plain(cell.text)
    .split(/ ?; ?/)
    .map((part) => {
      const [, distance, level, unit = ""] =
        /^(.+?) ?(?:at|to|@|\() ?([\d.,e-]+) ?([^)]+)\)?$/.exec(part) ?? [];
      const mWcm2 = level && findUnit(QUANTITIES.density, unit)?.toStored(+level.replace(",", "."));
      if (!mWcm2)
        throw new InputError(`${quote(part)} is not a distance with its level. Write "9 m at 10 W/m²".`);
      return {
        distanceM: readFigure({ ...cell, field: "safeDistanceM", text: distance! }, entry, context),
        mWcm2,
      };
    });
}

/** The value of a cell that is not blank. Where credit for it is doubtful, none is taken, and that is noted. */
export function readCell(cell: Cell, entry: Entry, context: Context): unknown {
  const { field, column, text } = cell;
  const { aperture, bandIn } = kindOf({ kind: entry.kind! }).schedule;
  const note = (what: string): undefined => {
    context.note(`Row ${entry.row.index + 1}, ${nameColumn(column)}: ${quote(plain(text))} ${what}.`);
  };
  const title = wordsIn(column.title);

  if (filledBy(field) === "x") return readX(cell, entry, context);
  if (filledBy(field) === "y") return readY(cell, entry, context);
  if (field === "z") return readZ(cell, entry, context);
  if (filledBy(field) === "noTransmitZones") {
    const muted = cellIn(entry, "muted");
    const mutes = muted ? isYes(muted.text) : field === "noTransmitZones" || column.chosen;
    if (isNo(text)) return undefined;
    if (mutes) return readZones(text, textIn(entry, "zoneTop"));
    return note(
      'is not used, as the list does not say that it stops the transmitter. If it does, head it "No-transmit zones"',
    );
  }
  if (field === "lineLossDb" && aperture && !column.chosen && !/line|feed|waveguide/.test(title))
    return note(
      'is not used, as it may lie ahead of the amplifier. If it lies after it, head it "Line loss"',
    );
  if (
    field === "gainDbi" &&
    !aperture &&
    !column.unitChosen &&
    /db(?![a-z])/i.test(/db/i.test(text) ? text : title)
  ) {
    note(`is taken as dBd, which is ${DBD_IN_DBI} dB more than dBi. If it is dBi, say so`);
    return +(readFigure(cell, entry, context) + DBD_IN_DBI).toFixed(6);
  }
  if (field === "transmitGroup")
    return isNo(text) || NO_GROUP.test(wordsIn(text)) ? note("is taken as no group") : readText(text);
  if (field === "band") {
    const band = bandIn?.({ ...cluesIn(entry), roughMHz: undefined });
    if (band || cellIn(entry, "frequencyMHz")) return band;
    throw new InputError(
      `${quote(plain(text))} is not a band known for a ${entry.kind}. Give the transmit frequency, such as 14250 MHz.`,
    );
  }
  if (field === "distances") {
    const { levelMWcm2: mWcm2 } = column;
    if (!mWcm2) return readDistances(cell, entry, context);
    return [{ distanceM: readFigure({ ...cell, field: "safeDistanceM" }, entry, context), mWcm2 }];
  }
  if (FIELDS[field].quantity) return readFigure(cell, entry, context);
  if (field === "clearFirst") return isYes(text) || (isNo(text) ? undefined : text);
  if (field === "maxZones") return parseNumber(plain(text)) ?? text;
  if (field === "guessed") return plain(text).match(/[^\s,;]+/g) ?? undefined;
  return plain(text).toLowerCase();
}
