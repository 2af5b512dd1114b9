import { quote } from "../../input/fields.ts";
import { InputError } from "../../input/input-error.ts";
import { parseFrame, xOfFrame } from "../../site/frames.ts";
import { CENTRE, isBlank, isUnknown, plain, sideIn, wordsIn } from "./cells.ts";
import { nameColumn } from "./columns.ts";
import { cellIn, textIn, type Cell, type Entry } from "./entries.ts";
import { isLetteredFrame, letteredPlace } from "./lettered-frames.ts";
import { readFigure } from "./read-figure.ts";
import { Ambiguity, rewrite } from "./read-number.ts";
import type { Context, Question } from "./schedule.ts";
import { isUnit } from "./units.ts";

/** A figure of the whole ship is missing, so it is asked for once. */
export class NeedsSetting extends InputError {
  readonly setting: Question["setting"];

  constructor(detail: string, setting: Question["setting"]) {
    super(detail);
    this.setting = setting;
  }
}

export function readX(cell: Cell, entry: Entry, context: Context): number {
  const text = plain(cell.text);
  if (cell.field === "frame" || /^(#|fr|sp|c[a-z]*[ .]|ord)/i.test(text)) {
    const place = parseFrame(text) ?? (context.frames && letteredPlace(text, context.frames));
    if (!place && isLetteredFrame(text))
      throw new Ambiguity(
        `${quote(text)} is a lettered frame, as in a lengthened ship, and the frame table does not show where it is. Give its x in metres. Check that the table allows for the added length, which moves the numbered frames beyond it.`,
        [],
        { typeIn: "x" },
      );
    if (!place) throw new InputError(`${quote(text)} is not one frame. Write it as "Fr. 42+300".`);
    if (!context.frames)
      throw new NeedsSetting(
        "Places are given by frame, and the ship has no frame table. Give the frame spacing, from 0.05 to 20 m.",
        "frameSpacingM",
      );
    const step = cellIn(entry, "frameOffset");
    return +(xOfFrame(context.frames, place) + (step ? readFigure(step, entry, context) : 0)).toFixed(6);
  }
  const metres = readFigure(cell, entry, context);
  if (cell.field === "x") {
    if (/\b(ap|a\.p|aft perp\w*)\b/.test(wordsIn(cell.column.title)))
      context.note(
        "Distances from the aft perpendicular are taken as x. Check that the ship has x = 0 there.",
      );
    return metres;
  }
  if (context.bowX === undefined)
    throw new NeedsSetting(
      "Places are measured aft. Give the x, in metres, of the point that they are measured from.",
      "bowX",
    );
  context.note(`Distances aft are measured from x = ${context.bowX} m. Check that this is the bow.`);
  return +(context.bowX - metres).toFixed(6);
}

/** The word before or after a figure, unless it is a unit. */
export function wordBeside(text: string): string {
  const [, word = ""] =
    /^\(?(\p{L}+)\.?\)? ?(?=\d)/u.exec(text) ?? /(?:to )?\(?(\p{L}+)\.?\)?$/u.exec(text) ?? [];
  return isUnit(word) ? "" : word;
}

/** Metres to port. The side may be in the cell, in a column of its own or in the header. */
export function readY(cell: Cell, entry: Entry, context: Context): number {
  const { column, field } = cell;
  const text = plain(cell.text);
  if (CENTRE.test(wordsIn(text))) return 0;
  const word = wordBeside(text);
  const own = sideIn(word);
  const unknown = !own && /^(\p{L}|left|right)$/iu.test(word);
  const figure =
    own || unknown ? text.replace(new RegExp(`(to )?\\(?(?<!\\p{L})${word}\\.?\\)?`, "u"), "").trim() : text;
  const metres = readFigure({ ...cell, text: figure }, entry, context);
  if (metres === 0) return 0;

  const sides = ["port", "starboard"];
  const ways = rewrite(
    cell,
    entry,
    sides.map((side) => `${figure.replace(/^[+-]/, "")} ${side}`),
  );
  const which = (why: string) => new Ambiguity(`${quote(text)} ${why}. Say which side it is on.`, ways);
  // A way of writing a side is asked about once, for all the cells that have it.
  const meaningOf = (written: string, why: string) =>
    new Ambiguity(
      `${quote(text)} ${why}. Say which side that means.`,
      ways.map((way, i) => ({ ...way, label: `${quote(written)} is ${sides[i]}` })),
      {
        shared:
          /\p{L}/u.test(written) && !isUnknown(written) && metres > 0
            ? `side ${written.toLowerCase()}`
            : undefined,
      },
    );
  if (unknown) throw meaningOf(word, `has ${quote(word)}, which is not a known side`);
  const beside = cellIn(entry, "side");
  const titles = `${column.title} ${beside?.column.title}`;
  // In Italian, S is sinistra: port.
  if (/^s$/i.test(own ? word : plain(beside?.text ?? "")) && /lato|trasversale/i.test(titles))
    throw meaningOf("S", 'has "S", which could be sinistra or starboard');
  const side = own ?? sideIn(beside?.text ?? "");
  const signed = field === "yStarboard" ? 0 - metres : metres;
  if (side && metres < 0 && Math.sign(signed) !== side) throw which("has a sign and a side that disagree");
  if (side) return side * Math.abs(metres);
  if (beside && !isBlank(beside.text))
    throw meaningOf(plain(beside.text), `is beside ${quote(beside.text)}, which is not a known side`);
  const open = column.chosen || column.remembered;
  if (!open && (field === "yStarboard" || /port/.test(wordsIn(column.title)))) return signed;

  const hinted = sideIn([textIn(entry, "name"), textIn(entry, "remarks"), entry.row.heading, "."].join(" "));
  if (hinted && hinted !== Math.sign(signed)) {
    const why = `is to ${signed > 0 ? "port" : "starboard"}, but the row's words name the other side`;
    if (!column.chosen) throw which(why);
    context.note(`Row ${entry.row.index + 1}, ${nameColumn(column)}: ${quote(text)} ${why}.`);
  }
  if (column.chosen) return signed;
  if (!hinted && metres > 0 && !context.signedY && !/\by|y\b/i.test(column.title)) {
    if (context.sidedY || beside) throw which("names no side");
    throw new Ambiguity(
      `${quote(text)} names no side, and no figure of the column does. Say which side they are all on, or write the side in each cell.`,
      (["y", "yStarboard"] as const).map((each, i) => ({
        label: `All are to ${sides[i]}`,
        columns: { [column.index]: { field: each } },
      })),
      { typeIn: field },
    );
  }
  context.note(
    `Figures with no side in ${quote(column.title)} are taken as positive to ${sides[+(field === "yStarboard")]}.`,
  );
  return signed;
}
