/* A stored number as its cell shows it. */

/** A fourth decimal shows that the point of 1.234 is no thousands mark. */
const digitsOf = (value: number): string =>
  String(+value.toPrecision(15)).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");

/** The code of a format that a workbook names only by its number, where it changes what a figure means. */
export function builtInFormat(id: number): string | undefined {
  if (id === 9 || id === 10) return "0%";
  const dates = [
    [14, 22],
    [27, 36],
    [45, 47],
    [50, 58],
  ] as const;
  return dates.some(([from, to]) => id >= from && id <= to) ? "yyyy-mm-dd" : undefined;
}

function isDateFormat(code: string): boolean {
  const bare = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|General|(?<=s)\.0+/gi, "");
  return /[dmyhs]/i.test(bare) && !/[0#?]/.test(bare);
}

const DAY_MS = 86_400_000;

/** A date is shown as one, so that "1.5" which a spreadsheet turned into 1 May is never read as a figure. */
export function shownNumber(value: number, code: string | undefined, datesFrom1904: boolean): string {
  if (!code) return digitsOf(value);
  if (!isDateFormat(code)) return withFormat(value, code, digitsOf);
  const start = datesFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(start + value * DAY_MS).toJSON()?.slice(0, 10) ?? "a date";
}

/** A number, in full, with the words that its format shows round it: `0.0" SB"` makes 8 "8 SB". */
export function withFormat(value: number, code: string, digits: (value: number) => string): string {
  const sections = code.match(/(?:"[^"]*"|\\.|[^;])+/g) ?? [];
  const own = value < 0 ? sections[1] : value === 0 ? sections[2] : undefined;
  const sides = ["", ""];
  let [side, scale] = [0, 1];
  for (const [token, quoted, escaped] of (own ?? sections[0] ?? "").matchAll(
    /"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|General|E[+-]|./gi,
  )) {
    if (/^([0#?@]|General|E[+-])$/i.test(token)) side = 1;
    else if (token === "%") scale = 100;
    if (quoted ?? escaped ?? /^[\p{L}% ]$/u.test(token)) sides[side] += quoted ?? escaped ?? token;
  }
  if (!/[\p{L}%'"]/u.test(sides.join(""))) return digits(value);
  // A section for negative numbers that names a side shows that in place of the sign.
  const sided = own && own.replace(/[^a-z]|\[.*?\]/gi, "") !== sections[0]!.replace(/[^a-z]|\[.*?\]/gi, "");
  const shown = scale * (sided && !own.includes("-") ? Math.abs(value) : value);
  return `${sides[0]}${side ? digits(shown) : ""}${sides[1]}`.trim();
}
