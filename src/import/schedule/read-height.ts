import { wordsIn } from "./cells.ts";
import { nameColumn } from "./columns.ts";
import type { Cell, Entry } from "./entries.ts";
import { readFigure } from "./read-figure.ts";
import { NeedsSetting } from "./read-place.ts";
import type { Context } from "./schedule.ts";

const LEVELS = {
  waterline: /\b(water( ?line)?|[adl]?wl|sea level|asl)\b/,
  baseline: /\b(base( ?line)?|a?bl|keel)\b/,
};
export type Level = keyof typeof LEVELS;

const levelIn = (words: string): Level | undefined =>
  (Object.keys(LEVELS) as Level[]).find((level) => LEVELS[level].test(words));

/** The level of a remark such as "Heights above waterline". The remarks are in English and lower case. */
export const remarkedLevel = (remarks: string[]): Level | undefined =>
  remarks
    .map((words) =>
      levelIn(/\b(?:heights?|z)\b[^.;,]{0,40}?\b(?:above|from|over)( \S+){1,3}/.exec(words)?.[0] ?? ""),
    )
    .find(Boolean);

/** The z of a level on this ship, if the ship shows it. */
function zOf(level: Level, { hull, decks }: Context["vessel"]): number | undefined {
  // With no waterline above z = 0, the ship's heights do not count from its baseline.
  if (level === "baseline") return hull && hull.waterlineZ <= 0 ? undefined : 0;
  return hull?.waterlineZ ?? (decks.length === 0 ? 0 : undefined);
}

/** A height as z. The cell, the header or a remark may name the level that it counts from. */
export function readZ(cell: Cell, entry: Entry, context: Context): number {
  const { column, text } = cell;
  const metres = readFigure(cell, entry, context);
  if (!column.letter) return metres;
  const level = levelIn(wordsIn(text)) ?? levelIn(wordsIn(column.title)) ?? context.level;
  const levelZ = context.levelZ ?? (level ? zOf(level, context.vessel) : 0);
  if (levelZ === undefined) {
    const remedy =
      level === "baseline"
        ? "This ship's own heights do not: give minus its draught"
        : "This ship has no hull to show it: give its level";
    throw new NeedsSetting(
      `Heights in ${nameColumn(column)} count from the ${level}. ${remedy}, as a z in metres.`,
      "levelZ",
    );
  }
  if (level || levelZ !== 0)
    context.note(
      `Heights in ${nameColumn(column)} count from ${level ? `the ${level}, taken as ` : ""}z = ${levelZ} m.`,
    );
  else if (!column.chosen && !/\bz|z\b/i.test(column.title))
    context.note(
      `Heights in ${nameColumn(column)} are taken as z, from the same level as the decks' own heights.`,
    );
  return levelZ === 0 ? metres : +(metres + levelZ).toFixed(6);
}
