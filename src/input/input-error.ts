/** Input that is refused. The message names the field, the value and what would be right. */
export class InputError extends Error {
  override readonly name = "InputError";
  /** Where the value sits, such as `["antennas", 0, "powerW"]`; empty when the whole input is at fault. */
  readonly path: readonly (string | number)[];
  /** The message without the field's name, for showing beside the field. */
  readonly detail: string;

  constructor(detail: string, path: readonly (string | number)[] = [], where = path.join(".")) {
    super(where ? `${where}: ${detail}` : detail);
    this.path = path;
    this.detail = detail;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
