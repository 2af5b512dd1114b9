import { closest } from "fastest-levenshtein";
import * as z from "zod";

/* The building blocks of the site schema. Each words its own refusal: the value, then what would be right. */

const QUOTED_LENGTH = 60;

const isSimple = (value: unknown): boolean =>
  ["string", "number", "boolean", "undefined"].includes(typeof value);

/** A refused value of any type, short enough for one line. */
export function quote(value: unknown): string {
  const shown: unknown =
    Array.isArray(value) || typeof value === "string" ? value.slice(0, QUOTED_LENGTH) : value;
  if (Array.isArray(shown)) {
    if (!shown.every(isSimple)) return "This list";
  } else if (shown !== null && !isSimple(shown))
    return typeof shown === "object" ? "An object" : `A ${typeof shown}`;
  const text = typeof shown === "number" || shown === undefined ? String(shown) : JSON.stringify(shown);
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH - 3)}…` : text;
}

/** Zod parameters that refuse a value by saying what to give instead. */
export const expecting = (wanted: string, hint?: (value: number) => string) => ({
  error: ({ input }: { input?: unknown }) =>
    input === undefined
      ? `Missing. Give ${wanted}.`
      : `${quote(input)} is not allowed. Give ${wanted}.${(typeof input === "number" && hint?.(input)) || ""}`,
});

export function between(min: number, max: number, unit = "", hint?: (value: number) => string) {
  const refusal = expecting(`a number from ${min} to ${max}${unit && ` ${unit}`}`, hint);
  return z.number(refusal).min(min, refusal).max(max, refusal);
}

export function positive(max: number, unit = "", hint?: (value: number) => string) {
  const refusal = expecting(`a number above 0 and at most ${max}${unit && ` ${unit}`}`, hint);
  return z.number(refusal).gt(0, refusal).max(max, refusal);
}

export function text(maxLength: number) {
  const refusal = expecting(`text of at most ${maxLength} characters`);
  return z.string(refusal).max(maxLength, refusal);
}

export const oneOf = <const T extends readonly [string, ...string[]]>(values: T) =>
  z.enum(values, expecting(`one of ${values.map((value) => `"${value}"`).join(", ")}`));

/** A list whose length is checked before its items, so that an oversized one is refused at once. */
export function listOf<T extends z.ZodType>(item: T, max: number, what: string) {
  return z.preprocess(
    (value: z.input<T>[], context) => {
      if (Array.isArray(value) && value.length > max) {
        context.addIssue({
          code: "custom",
          message: `${value.length} ${what} are too many. The most is ${max}.`,
        });
      }
      return value;
    },
    z.array(item, expecting(`a list of ${what}`)),
  );
}

/** An object that refuses an unknown key and offers the nearest known one. */
export function record<T extends z.ZodRawShape>(shape: T) {
  const known = Object.keys(shape);
  const nearest = (key: string): string | undefined => {
    const lower = known.map((name) => name.toLowerCase());
    const typed = key.slice(0, 60).toLowerCase();
    return known[lower.indexOf(lower.find((name) => name.startsWith(typed)) ?? closest(typed, lower))];
  };
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `${quote(issue.keys[0])} is not a known field. Did you mean "${nearest(issue.keys[0]!)}"?`
        : expecting(`an object with fields such as ${known.slice(0, 4).join(", ")}`).error(issue),
  });
}

/** Cross-field checks run only on values whose own fields have passed. */
export const whenValid = { when: ({ issues }: { issues: unknown[] }) => issues.length === 0 };

/** Refuses a list in which two items share an id. */
export function uniqueIds(items: { id: string }[], context: z.RefinementCtx): void {
  const seen = new Set<string>();
  for (const [index, { id }] of items.entries()) {
    if (seen.has(id)) {
      const message = `${quote(id)} is used twice. Give each one an id of its own.`;
      context.addIssue({ code: "custom", path: [index, "id"], message });
    }
    seen.add(id);
  }
}

export const Flag = z.boolean(expecting("true or false"));
export const Id = text(100).min(1, expecting("an id of at least one character"));
export const Name = text(200);
export const Coordinate = between(-10_000, 10_000, "m", () => " Lengths are in metres, not millimetres.");
export const Point2 = z.tuple([Coordinate, Coordinate], expecting("[x, y] in metres"));
export const Point3 = z.tuple([Coordinate, Coordinate, Coordinate], expecting("[x, y, z] in metres"));
