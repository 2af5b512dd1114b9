import { holdsFigures } from "./columns.ts";
import { FIELDS, filledBy } from "./fields.ts";
import { mayHold } from "./headers.ts";
import type { Column, Question, Row } from "./schedule.ts";

export const listed = (items: string[]): string =>
  items.slice(0, 30).join(", ") + (items.length > 30 ? ` and ${items.length - 30} more` : "");

/**
 * The questions, with one for each column that the sheet lacks, however many rows need it. A column whose header is
 * not known is offered as each of those that it may be.
 */
export function askOncePerColumn(questions: Question[], columns: Column[], rows: Row[]): Question[] {
  const lacking = [...new Set(questions.flatMap(({ lacks }) => lacks ?? []))];
  const body = rows.map(({ cells }) => cells);
  return questions.flatMap((question): Question | [] => {
    const { lacks, row, column: index = -1, answers = [] } = question;
    if (lacks) {
      const same = questions.filter((other) => other.lacks === lacks);
      if (same[0] !== question) return [];
      if (same.length === 1) return question;
      const needing = same.map((each) => each.row!);
      const text = question.text.replace(
        /^Row .*?: there is no column/,
        `Rows ${listed(needing.map((each) => String(each + 1)))}: there is no column`,
      );
      return { ...question, text, otherRows: needing.slice(1) };
    }
    const column = columns[index];
    if (row !== undefined || !column || column.lookalike || !holdsFigures(column, body)) return question;
    const offered = lacking
      .flatMap((field) => (field === "y" ? (["y", "yStarboard"] as const) : field))
      .filter(
        (field) =>
          mayHold(column.title, field) &&
          !columns.some((other) => other.letter && other.field === filledBy(field)),
      )
      .map((field) => ({ label: `It is ${FIELDS[field].label}`, columns: { [index]: { field } } }));
    return { ...question, answers: [...offered, ...answers] };
  });
}
