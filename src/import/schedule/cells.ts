import { InputError } from "../../input/input-error.ts";
import { quote } from "../../input/fields.ts";
import { parseNumber } from "../../input/parse-number.ts";

export type DecimalMark = "." | ",";

/** Text that a spreadsheet would run as a formula or trim. In a CSV file it is written behind an apostrophe. */
export const needsApostrophe = (text: string): boolean => /^'*[=+\-@＝＋－＠\s]|\s$/.test(text);

export const readText = (cell: string): string =>
  cell.startsWith("'") && needsApostrophe(cell.slice(1)) ? cell.slice(1) : cell.trim();

/** A cell with plain spaces, digits and minus signs, and without the wrapping that keeps it text in Excel. */
export const plain = (cell: string): string =>
  cell
    .slice(0, 4000)
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^="(.*)"$|^'(?=[-+\d])/, "$1");

export const isBlank = (cell: string): boolean => /^(-*|n\/?a|n\.a\.|none|nil|null)$/i.test(plain(cell));

const NUMBER = String.raw`(?:\d+(?:[.,]\d+|[ '’]\d{3}(?!\d))*\.?|[.,]\d+)(?:e[+-]?\d+)?`;
const FIGURE = new RegExp(`^([+-]? ?${NUMBER}) ?(\\D*|\\D+2)$`, "i");
const RANGE = new RegExp(`^(${NUMBER}) ?([a-z]*?) ?(?:-|to|~|\\.\\.+) ?(${NUMBER}) ?([a-z]*)$`, "i");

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

const ANGLE = String.raw`(\d+(?:[.,]\d+)?(?:e-\d+)?) ?°?`;
const ZONE = new RegExp(`^${ANGLE} ?(?:-|to) ?${ANGLE}(?: ?(?:below|@) ?(-?)${ANGLE})?$`, "i");

/** No-transmit zones written as "340 to 20 below 30; 90 to 120". */
export function readZones(cell: string): Record<string, number>[] {
  const degrees = (text: string) => +text.replace(",", ".");
  return plain(cell)
    .split(/;|, /)
    .filter((part) => part.trim())
    .map((part) => {
      const [, start, stop, sign, top = "90"] = ZONE.exec(part.trim()) ?? [];
      if (!start || !stop) {
        throw new InputError(
          `${quote(part.trim())} is not a zone. Write zones as "340 to 20 below 30; 90 to 120".`,
        );
      }
      return {
        startDeg: degrees(start),
        stopDeg: degrees(stop),
        maxElevationDeg: degrees((sign ?? "") + top),
      };
    });
}
