/**
 * A plain decimal number as typed, or undefined. Unlike `Number`, it takes a typographic minus and refuses
 * blanks, hexadecimal and infinity.
 */
export function parseNumber(typed: string): number | undefined {
  const text = typed.trim().replace(/^[−–]/, "-");
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(+text) ? +text : undefined;
}
