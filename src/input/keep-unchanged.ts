import { isRecord } from "./validate.ts";

/** `next`, reusing every part of `previous` that equals it, so that views can memoise on identity. */
export function keepUnchanged<T>(previous: unknown, next: T): T {
  if (
    previous === next ||
    !isRecord(previous) ||
    !isRecord(next) ||
    Array.isArray(previous) !== Array.isArray(next)
  ) {
    return next;
  }
  const entries = Object.entries(next)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, keepUnchanged(previous[key], value)] as const);
  const same =
    entries.length === Object.values(previous).filter((value) => value !== undefined).length &&
    entries.every(([key, value]) => previous[key] === value);
  if (same) return previous as T;
  return (Array.isArray(next) ? entries.map(([, value]) => value) : Object.fromEntries(entries)) as T;
}

/** Whether two pieces of plain data are equal. The order of keys, and keys with no value, do not count. */
export const isSame = (a: unknown, b: unknown): boolean => keepUnchanged(a, b) === a;
