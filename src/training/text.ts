import { say, type Message, type Quantity } from "../language/message.ts";
import type { Tier } from "../rf/limits.ts";
import { densityIn, METRES_PER, MOST_SHOWN_RATIO, roundUp, type Units } from "../rf/units.ts";

/** A sentence of the product, or the user's own text. */
export type Text = Message | string;

/** A sentence with the names that it is about. The names are shown once, after both languages. */
export interface Listing {
  text: Text;
  names: Text[];
}

export type Line = Text | Listing;

export const listingOf = (line: Line): Listing =>
  typeof line === "object" && "names" in line ? line : { text: line, names: [] };

export const linesOf = <Kind extends Line>(...lines: (Kind | false | undefined)[]): Kind[] =>
  lines.filter((line): line is Kind => Boolean(line));

/* The figures in the briefing's sentences, rounded as they are on the page. */

/** With only the decimals that it needs, up to three. */
export function exactly(amount: number, unit: string): Quantity {
  const decimals = [0, 1, 2].find((each) => +amount.toFixed(each) === +amount.toFixed(3)) ?? 3;
  return { amount, decimals, unit };
}

export const degrees = (amount: number): Quantity => exactly(amount, "°");

export const lengthOf = (metres: number, { length }: Units, decimals = 1): Quantity => ({
  amount: metres / METRES_PER[length],
  decimals,
  unit: length,
});

/** Rounded down. */
export const clearanceOf = (metres: number, { length }: Units): Quantity => ({
  amount: 0 - roundUp(-metres / METRES_PER[length], 1),
  decimals: 1,
  unit: length,
});

const roundedUp = (value: number, decimals: number, unit: string): Quantity => ({
  amount: roundUp(value, decimals),
  decimals,
  unit,
});

export function areaFigure(squareMetres: number, { length }: Units): Quantity {
  const area = squareMetres / METRES_PER[length] ** 2;
  return roundedUp(area, area > 0 && area < 10 ? 1 : 0, `${length}²`);
}

export function densityOf(mWcm2: number, units: Units): Quantity {
  const value = densityIn(mWcm2, units);
  return roundedUp(value, value > 0 && value < 0.1 ? 4 : 2, units.density);
}

export const percentOf = (ratio: number): Quantity | Message =>
  ratio > MOST_SHOWN_RATIO
    ? say("brief.moreThan", { figure: percentOf(MOST_SHOWN_RATIO) })
    : roundedUp(100 * ratio, 0, "%");

/** The value of `{limit}` in a sentence that differs by limit. */
export const LIMIT_CHOICE: Record<Tier, string> = { general: "public", occupational: "worker" };

export const OVER_LIMIT: Record<Tier, Message> = {
  general: say("common.overPublic"),
  occupational: say("common.overWorker"),
};

export const WHO_MAY_ENTER: Record<Tier, Message> = {
  general: say("common.workersOnly"),
  occupational: say("common.noEntry"),
};

export const SIGN_MEANINGS = {
  notice: WHO_MAY_ENTER.general,
  caution: WHO_MAY_ENTER.occupational,
  warning: say("knowSigns.lockedOut"),
};
