import { quote } from "../../input/fields.ts";
import { allWordsIn, hasNoValue, plainInFull, readingsOf } from "./cells.ts";
import { nameColumn } from "./columns.ts";
import { FIELDS, isPosition, type Field } from "./fields.ts";
import { inEnglish } from "./languages.ts";
import type { Choices, Column, Question } from "./schedule.ts";
import { EQUIPMENT, CHANGES_MEANING } from "./telling-words.ts";
import { findUnit, QUANTITIES } from "./units.ts";

/* Titles, headings and footnotes, and what they say about the figures. */

export interface Remark {
  row: number;
  text: string;
  /** The text in English and lower case. */
  words: string;
  /** Whether one of its cells is an error, or a formula with no result. */
  unreadable: boolean;
}

const FOOTER =
  /^(#|\*|(sub ?|grand )?totals?\b|sum\b|notes?\b|remarks\b|all\b|end\b|(prepared|checked|approved|printed|generated|exported)\b|date\b|rev\b|page\b|.*:( |$))/;
/** The heading of a part of the list, which names no one antenna. */
const HEADING =
  /^([a-z]|and|(radio|tele)?comm\w*|nav\w*|gmdss|satellite|equipment|systems?|antennas|radars|receivers|transmitters|other|misc\w*|main|fore|aft|mast|monkey|island|wheelhouse|top|compass|deck|port|starboard|stbd|side)$/;
const FROM_BOW =
  /\b(from|of|abaft) (the )?(bow|stem|fp|f\.p|forward perp\w*)\b|\bpositive aft|\baft (is )?positive|\b(runs|measured|counts) aft/;

export const filled = (cells: string[]): string[] => cells.map(plainInFull).filter(Boolean);
/** A merged cell has its text in every column that it covers, and counts once. */
export const textOfRow = (cells: string[]): string => [...new Set(filled([...new Set(cells)]))].join(" ");

/** A remark in quotes. If it is too long to show whole, the words that may change a figure are shown too. */
export function quoteRemark(text: string): string {
  const start = quote(text);
  const words = start.endsWith("…") ? allWordsIn(text) : "";
  const at = CHANGES_MEANING.exec(words)?.index ?? 0;
  return at > 30 ? `${start} (later: ${quote(words.slice(at - 20, at + 25).replace(/^\S* /, ""))})` : start;
}

/** A heading, a total or a footnote. A name on its own may be an antenna, so is not one. */
export function isRemark(cells: string[], columns: Column[]): boolean {
  const texts = filled(cells);
  if (texts.every((text) => /^[-=_*]+$/.test(text))) return true;
  if (hasNoValue(texts[0]!)) return columns.every(({ harmless, index }) => harmless || !cells[index]?.trim());
  const first = inEnglish(texts[0]!);
  if (new Set(texts).size === 1) {
    if (/(\d[^,;\t|]{0,8}[,;\t|][^,;\t|]{0,3}){4}/.test(first) || /^[-\d.,]+$/.test(first)) return false;
    return (
      FOOTER.test(first) ||
      (first.match(/[a-z]+/g) ?? [""]).every((word) => HEADING.test(word)) ||
      (first.split(" ").length > 6 && !EQUIPMENT.test(first))
    );
  }
  const placed = columns.filter(
    ({ field, index }) =>
      isPosition(field) && (/\d/.test(cells[index] ?? "") || hasNoValue(cells[index] ?? "")),
  );
  const isTotal =
    /^(sub ?|grand )?totals?:?$/.test(first) &&
    texts.slice(1).every((text) => hasNoValue(text) || !/\p{L}/u.test(text));
  return FOOTER.test(first) && (placed.length < 2 || isTotal);
}

/** The one spacing of a remark such as "Frame spacing 600 mm". */
export function remarkedSpacingM(remarks: Remark[]): number | undefined {
  const said = remarks.flatMap(
    ({ text }) => /(?:frame spacing|spantabstand|spanteavstand|spantafstand)(.*)/i.exec(text)?.[1] ?? [],
  );
  const [, digits = "", unit = ""] = /^\D{0,6}(\d[\d.,]*) ?(mm|m)\b\D*$/.exec(said.join()) ?? [];
  const values = readingsOf(digits).map(({ value }) => findUnit(QUANTITIES.size, unit)!.toStored(value));
  return values.find((metres) => metres >= 0.2 && metres <= 5);
}

/** Turns x round if a remark says that it runs aft from the bow, and asks about remarks that may change more. */
export function heedRemarks(
  columns: Column[],
  remarks: Remark[],
  choices: Choices,
  note: (text: string) => void,
): Question[] {
  const open = (wanted: Field) =>
    columns.find(({ field, index }) => field === wanted && !choices.columns?.[index]?.field);
  const either = (column: Column, fields: Field[]) =>
    fields.map((field) => ({ label: FIELDS[field].label, columns: { [column.index]: { field } } }));

  return remarks.flatMap(({ row, text, words, unreadable }): Question | [] => {
    if (choices.kept?.includes(row) || choices.leftOut?.includes(row)) return [];
    const [x, y] = [open("x"), open("y")];
    if (x && FROM_BOW.test(words) && !/forward|fwd|\bap\b|stern/i.test(x.title)) {
      if (!/\b(bow|stem)\b/.test(words) || /forward|fwd|\by\b.{0,400}(starboard|stbd)/.test(words))
        return {
          text: `The remark ${quote(text)} may mean that ${nameColumn(x)} runs aft. Head it "x forward" or "x aft from the bow".`,
          answers: either(x, ["x", "xAft"]),
        };
      x.field = "xAft";
      note(`As row ${row + 1} says, ${nameColumn(x)} is taken to run aft from the bow.`);
    }
    if (
      y &&
      !/port/i.test(y.title) &&
      /\b(starboard|stbd?|sb)\b/.test(words) &&
      /\by\b|positive|\+/.test(words)
    )
      return {
        text: `The remark ${quote(text)} may mean that ${nameColumn(y)} counts to starboard. Head it "y to port" or "y to starboard".`,
        answers: either(y, ["y", "yStarboard"]),
      };
    const turned = columns.find(({ field, remembered }) => remembered && field === "yStarboard");
    if (turned && /\b(port|ps)\b/.test(words) && /\by\b|positive|\+/.test(words))
      return {
        text: `The remark ${quote(text)} may mean that ${nameColumn(turned)} counts to port. Last time it counted to starboard.`,
        answers: either(turned, ["y", "yStarboard"]),
      };
    if (!(unreadable || CHANGES_MEANING.test(words)) || /^(sub ?|grand )?total/.test(words)) return [];
    return {
      text: `Row ${row + 1}: the remark ${quoteRemark(text)} may change a figure or add a transmitter. Put what it says into the rows.`,
      answers: [{ label: "The rows allow for it", kept: [row] }],
    };
  });
}
