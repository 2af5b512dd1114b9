import type * as z from "zod";
import { InputError } from "../input/input-error.ts";

/* Missing figures are filled with bounds, which can only enlarge a zone. `bounded` lists them. */

interface Bounded {
  bounded?: string[];
}

/** For each field that can be filled: whether a value could be one of its bounds. Any other was typed over it. */
type Signs = Record<string, (value: never) => boolean>;

export const among =
  <T>(...values: T[]) =>
  (value: T): boolean =>
    values.includes(value);

/** A bound that is worked out is kept to its last digit, which no typed figure is. */
export const isUnrounded = (value: number): boolean => +value.toPrecision(9) !== value;

export const isBound = ({ bounded }: Bounded, field: string): boolean => bounded?.includes(field) ?? false;

export function refuse(field: string, message: string): never {
  throw new InputError(message, [field]);
}

/**
 * A transform that drops an antenna's old bounds and fills its gaps afresh from `boundsFor`, whose values count
 * only where the antenna has none. `boundsFor` and `check` refuse by throwing an `InputError`.
 */
export function filling<Given extends Bounded, Bounds extends object>(
  signs: Signs,
  boundsFor: (given: Given) => Bounds,
  check?: (antenna: Given & Bounds) => unknown,
) {
  return (input: Given, context: z.RefinementCtx): Given & Bounds => {
    const { bounded = [], ...fields } = input;
    const antenna: Record<string, unknown> = fields;
    try {
      for (const field of bounded) {
        if (!Object.hasOwn(signs, field))
          refuse(
            "bounded",
            `"${field}" has no worst-case value in this kind of antenna. Take it off the list.`,
          );
        if (antenna[field] !== undefined && signs[field]!(antenna[field] as never))
          antenna[field] = undefined;
      }
      const gaps = Object.entries(boundsFor(antenna as Given)).filter(
        ([field, value]) => value !== undefined && antenna[field] === undefined,
      );
      for (const field of bounded) if (antenna[field] === undefined) delete antenna[field];
      Object.assign(antenna, Object.fromEntries(gaps));
      if (gaps.length > 0) antenna.bounded = gaps.map(([field]) => field);
      check?.(antenna as Given & Bounds);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      context.addIssue({ code: "custom", path: [...error.path], message: error.detail });
    }
    return antenna as Given & Bounds;
  };
}
