import { parseNumber } from "../../input/parse-number.ts";
import { inEnglish } from "./languages.ts";

export type DecimalMark = "." | ",";

/** Text that a spreadsheet would run as a formula or trim. In a CSV file it is written behind an apostrophe. */
export const needsApostrophe = (text: string): boolean => /^'*[=+\-@＝＋－＠\s]|\s$/.test(text);

export const readText = (cell: string): string =>
  cell.startsWith("'") && needsApostrophe(cell.slice(1)) ? cell.slice(1) : cell.trim();

/** A cell with plain spaces, digits and minus signs, and without the wrapping that keeps it text in Excel. */
export const plainInFull = (cell: string): string =>
  cell
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^="(.*)"$|^'(?=[-+\d])/, "$1");

/** The start of a cell, which is enough to read a figure or a name. A remark is read in full. */
export const plain = (cell: string): string => plainInFull(cell.slice(0, 4000));
export const wordsIn = (cell: string): string => inEnglish(plain(cell).slice(0, 400));
export const allWordsIn = (cell: string): string => inEnglish(plainInFull(cell));

/** The text of a cell whose formula has no result that can be trusted. */
export const uncalculated = (formula: string): string => `=${formula.slice(0, 25)} (not calculated)`;

/** An error as spreadsheets write it in the languages that are read, or a number too wide for its column. */
const NO_VALUE =
  /^(#[¡¿]?[\p{L}/0_ ]{2,20}[!?]|#(n\/[abd]|nv|i\/t)|#{3,}|err:\d{3}|=.* \(not calculated\))$/iu;
export const hasNoValue = (cell: string): boolean => NO_VALUE.test(plain(cell));

export const isBlank = (cell: string): boolean => /^(-*|n\/?a|n\.a\.|none|nil|null)$/.test(wordsIn(cell));

/** A figure that somebody has yet to supply. */
export const isUnknown = (cell: string): boolean =>
  /^(\?+|t\.?b\.?[acdn]\.?|unknown|not known)$/.test(wordsIn(cell));
export const isYes = (cell: string): boolean => /^(y|yes|true|on|1|x|enabled|active)$/.test(wordsIn(cell));
export const isNo = (cell: string): boolean => /^(n|no|false|off|0|disabled)$/.test(wordsIn(cell));

export const CENTRE = /^(on )?(c|cl|c\/l|c\.l\.|ms|cent(re|er)( ?line)?)$/;

/** The side that some words name, if they name just one: 1 for port and -1 for starboard. */
export function sideIn(text: string): 1 | -1 | undefined {
  const words = allWordsIn(text);
  const port = /\b(port(side)?|ps)\b|^[pb]$|\(p\)/.test(words);
  const starboard = /\b(starboard|stbd?|sb)\b|^[set]$|\(s\)/.test(words);
  return port === starboard ? undefined : port ? 1 : -1;
}

const NUMBER = String.raw`(?:\d+(?:[.,]\d+|[ '’]\d{3}(?!\d))*\.?|[.,]\d+)(?:e[+-]?\d+)?`;
const FIGURE = new RegExp(`^([+-]? ?${NUMBER}) ?(\\D*|\\D+2)$`, "i");
const RANGE = new RegExp(
  `^(${NUMBER}) ?([a-z]*?) ?(?:-|to|bis|til|tot|[aà]|~|\\.\\.+) ?(${NUMBER}) ?([a-z]*)$`,
  "i",
);

/** "12,5 m" as its digits and whatever follows them. Accounts write a negative figure as (3.5) or 3.5-. */
export function splitFigure(text: string): { digits: string; suffix: string } | undefined {
  const match = FIGURE.exec(text.replace(/^\((\d[\d.,]*)\)$/, "-$1").replace(/^(\d[\d.,]*)-$/, "-$1"));
  return match ? { digits: match[1]!.replace(/[ '’]/g, ""), suffix: match[2]!.trim() } : undefined;
}

/** "13.75-14.5 GHz" as two figures, each with its unit. */
export function splitRange(text: string): [string, string] | undefined {
  const match = RANGE.exec(text);
  return match ? [`${match[1]} ${match[2] || match[4]}`, `${match[3]} ${match[4]}`] : undefined;
}

const WRITTEN_WITH = {
  ".": /^[+-]?([1-9]\d{0,2}(,\d{3})+|\d*)(\.\d*)?(e.*)?$/i,
  ",": /^[+-]?([1-9]\d{0,2}(\.\d{3})+|\d*)(,\d*)?(e.*)?$/i,
};

/** The value of some digits under each decimal mark that they can be written with. */
export function readingsOf(digits: string): { mark: DecimalMark; value: number }[] {
  return ([".", ","] as const).flatMap((mark) => {
    const value = parseNumber(digits.replaceAll(mark === "." ? "," : ".", "").replace(",", "."));
    return WRITTEN_WITH[mark].test(digits) && value !== undefined ? [{ mark, value }] : [];
  });
}

/** The decimal mark that the cells show, if they show just one. */
export function decimalMarkOf(cells: string[]): DecimalMark | undefined {
  const readings = cells.map((cell) => readingsOf(splitFigure(plain(cell))?.digits ?? ""));
  const marks = new Set(readings.flatMap((each) => (each.length === 1 ? each[0]!.mark : [])));
  return marks.size === 1 ? [...marks][0] : undefined;
}
