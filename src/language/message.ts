import { METRES_PER, roundUp, type Units } from "../rf/units.ts";
import type { MessageId } from "./message-id.ts";

/* What the crew read is kept as a sentence's id and its figures, and put into words only when it is shown. */

export type { MessageId };

/** A figure that is already rounded. Each language writes it with its own decimal mark. */
export interface Quantity {
  amount: number;
  decimals: number;
  unit: string;
}

/** A string is the user's own text, such as a name. A list is joined with the language's "and". */
export type Value = string | number | Quantity | Message | (string | Message)[];

export interface Message {
  id: MessageId;
  values?: Record<string, Value>;
}

export const say = (id: MessageId, values?: Message["values"]): Message => (values ? { id, values } : { id });

/** A distance to keep, rounded up. */
export const safeDistance = (metres: number, { length }: Units): Quantity => ({
  amount: roundUp(metres / METRES_PER[length], 1),
  decimals: 1,
  unit: length,
});

/** The first few names, and a count of the rest. */
export const someOf = (names: (string | Message)[], most: number): (string | Message)[] =>
  names.length > most
    ? [...names.slice(0, most - 1), say("common.more", { count: names.length - most + 1 })]
    : names;
