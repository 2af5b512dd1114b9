import type * as z from "zod";
import { InputError } from "./input-error.ts";
import { quote } from "./fields.ts";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** `antennas[0].powerW (in "aft")`: the path, and the id of the innermost item on it. */
function describePath(data: unknown, path: (string | number)[]): string {
  let where = "";
  let owner = "";
  let value = data;
  for (const key of path) {
    where += typeof key === "number" ? `[${key}]` : `${where && "."}${key}`;
    value = isRecord(value) ? value[key] : undefined;
    if (isRecord(value) && typeof value.id === "string") owner = ` (in ${quote(value.id)})`;
  }
  return where + owner;
}

/** Checks data against a schema and throws one `InputError` for the first fault. */
export function validate<T extends z.ZodType>(schema: T, data: unknown): z.infer<T> {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt key also leaves a field missing; the misspelling is the more useful message.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]!;
  const path = issue.path.filter((key) => typeof key !== "symbol");
  throw new InputError(issue.message, path, describePath(data, path));
}
