export const EXIT = { done: 0, notCompliant: 1, badInput: 2, internalError: 70 } as const;

export const INTERNAL_ERROR = "This is a fault in radhaz-deck, not in your input. Please report it.";

/** Users' names can hold control characters, which a terminal would obey. */
const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ");

export const print = (...lines: string[]): void => console.log(lines.map(printable).join("\n"));
export const warn = (line: string): void => console.error(printable(line));
export const printJson = (value: unknown): void => console.log(JSON.stringify(value, null, 2));

/** Rows as aligned lines under a header. Columns of figures are set to the right. */
export function table(header: string[], rows: string[][]): string[] {
  const widths = header.map((title, i) =>
    rows.reduce((most, row) => Math.max(most, row[i]!.length), title.length),
  );
  const figures = header.map((_, i) => i > 0 && rows.every((row) => /^([†<] )?-?\d|^-?$/.test(row[i]!)));
  return [header, widths.map((width) => "-".repeat(width)), ...rows].map((row) =>
    row
      .map((cell, i) => (figures[i] ? cell.padStart(widths[i]!) : cell.padEnd(widths[i]!)))
      .join("  ")
      .trimEnd(),
  );
}
