import { InputError } from "./input-error.ts";

type Path = (string | number)[];

/** The first place where merely reading the data throws, as a getter or a revoked proxy can. */
function unreadablePlace(data: unknown): Path | undefined {
  const seen = new Set<unknown>();
  const waiting: [read: () => unknown, path: Path][] = [[() => data, []]];
  for (const [read, path] of waiting) {
    try {
      const value = read();
      if (typeof value !== "object" || value === null || seen.has(value)) continue;
      seen.add(value);
      if (ArrayBuffer.isView(value)) continue;
      const isList = Array.isArray(value);
      for (const key of Object.keys(value))
        waiting.push([() => Reflect.get(value, key), [...path, isList ? Number(key) : key]]);
    } catch {
      return path;
    }
  }
  return undefined;
}

/** Parses another program's data. Data that cannot be read is bad input; any other fault is passed on as it is. */
export function parseForeign<Data, Result>(data: Data, parse: (data: Data) => Result): Result {
  try {
    return parse(data);
  } catch (error) {
    const path = error instanceof InputError ? undefined : unreadablePlace(data);
    throw path ? new InputError("Reading this value throws an error. Give plain data.", path) : error;
  }
}
