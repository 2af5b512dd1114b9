import { quote } from "../../input/fields.ts";
import { isBlank, plain } from "./cells.ts";
import { isCount, nameColumn } from "./columns.ts";
import { FIELDS, filledBy, type Field } from "./fields.ts";
import { mayHold } from "./headers.ts";
import { cellsOf, likelyFields } from "./likely-fields.ts";
import { withAnswer, type Answer, type Choices, type Column, type Question } from "./schedule.ts";
import { isUnit } from "./units.ts";

export const listed = (items: string[]): string =>
  items.slice(0, 30).join(", ") + (items.length > 30 ? ` and ${items.length - 30} more` : "");

function answerFor({ index, letter, last }: Column, field: Field | ""): Answer {
  const label = field ? `It is ${FIELDS[field].label}` : `Do not use column ${letter}`;
  return { label: label + (last?.field === field ? ", as last time" : ""), columns: { [index]: { field } } };
}

/**
 * One question for each column that is not read and may matter, with the fields that it may be. `lacking` holds the
 * fields that rows need and no column gives. Columns from `width` on are asked about with their rows.
 */
export function askOfColumns(
  columns: Column[],
  body: string[][],
  lacking: Field[],
  width: number,
): Question[] {
  const unread = columns.filter((column) => {
    const { field, chosen, remembered, index } = column;
    if (field || chosen || remembered || index >= width || isCount(column)) return false;
    // A unit beside its figure has been read with it.
    return body.some(
      ({ [index]: cell = "" }) => !isBlank(cell) && !(isUnit(cell) && columns[index - 1]?.field),
    );
  });
  const likely = likelyFields(unread, columns, body);
  return unread.flatMap((column): Question | [] => {
    const fields = likely.get(column)!;
    const [first] = fields;
    const needed = first && (first === "name" ? lacking.length > 0 : lacking.includes(filledBy(first)));
    if (column.harmless && !needed && !column.last?.field) return [];
    const { field: alike, reason = "its header is not known" } = column.lookalike ?? {};
    const offered = [
      ...fields,
      ...(alike && mayHold(column.title, alike) ? [alike] : []),
      column.last?.field ?? "",
      "" as const,
    ];
    const examples = [...new Set(cellsOf(column, body, 20).map(plain))].slice(0, 3);
    return {
      column: column.index,
      text: `What is ${nameColumn(column)}, with ${examples.map((cell) => quote(cell)).join(", ")}? It is not read, as ${reason}.`,
      answers: [...new Set(offered)].map((field) => answerFor(column, field)),
      likeliest: Boolean(first),
    };
  });
}

/** Asks again where a header is understood, but was taken as something else last time. */
export const askOfOverruled = (columns: Column[], asked: Question[]): Question[] =>
  columns.flatMap((column): Question | [] => {
    const { field, last, chosen, index } = column;
    if (!field || chosen || last?.field === undefined || last.field === field) return [];
    if (asked.some(({ answers }) => answers?.[0]?.columns?.[index]?.field !== undefined)) return [];
    return {
      column: index,
      text: `What is ${nameColumn(column)}? It reads as ${FIELDS[field].label}, but last time it was ${last.field ? FIELDS[last.field].label : "not used"}.`,
      answers: [answerFor(column, field), answerFor(column, last.field)],
    };
  });

/** The likeliest answer for every column that has one, as one answer. */
export function likeliestOfAll(questions: Question[]): Choices | undefined {
  const answers = questions.flatMap(({ likeliest, answers }) => (likeliest ? answers![0]! : []));
  return answers.length > 1 ? answers.reduce<Choices>(withAnswer, {}) : undefined;
}

/** What the questions have in common that one answer settles for several rows. */
function faultOf({ row, column, lacks, shared, answers = [] }: Question): string | undefined {
  if (row === undefined) return undefined;
  if (lacks) return lacks;
  const [first] = Object.values(answers[0]?.columns ?? {});
  return first ? `${column} ${first.field ?? "unit"}` : shared && `${column} ${shared}`;
}

/** Two words for a side in one column, such as L and R, mean opposite sides, so one answer settles both. */
function joinSideWords(questions: Question[]): Question[] {
  const [one, other, ...more] = questions.filter(({ shared }) => shared?.startsWith("side "));
  if (!one || !other || more.length > 0 || one.column !== other.column) return questions;
  const answers = one.answers!.map((answer, i) => {
    const opposite = other.answers![1 - i]!;
    return { ...withAnswer(answer, opposite), label: `${answer.label}, and ${opposite.label}` };
  });
  const otherRows = [...(one.otherRows ?? []), other.row!, ...(other.otherRows ?? [])].toSorted(
    (a, b) => a - b,
  );
  return questions.flatMap((each) =>
    each === other ? [] : each === one ? { ...one, answers, otherRows } : each,
  );
}

/** The questions, with only one for a fault that several cells of a column share. */
export function askOncePerColumn(questions: Question[], rowCount: number): Question[] {
  const groups = new Map<unknown, Question[]>();
  for (const question of questions) {
    const key = faultOf(question) ?? question;
    groups.set(key, [...(groups.get(key) ?? []), question]);
  }
  const joined = [...groups.values()].map((same): Question => {
    const rows = [...new Set(same.map(({ row }) => row!))];
    // A few odd cells do not show what their whole column is.
    const first = { ...same[0]!, likeliest: same[0]!.likeliest && rows.length > rowCount / 2 };
    if (rows.length === 1) return first;
    const answers = first.answers?.map((answer, i): Answer => {
      if (answer.columns) return answer;
      const each = same.map((question) => question.answers![i]!);
      const alike = each.every(({ label }) => label === answer.label);
      return {
        ...each.reduce<Choices>(withAnswer, {}),
        label: answer.label + (alike ? "" : ", and the others alike"),
      };
    });
    return { ...first, answers, otherRows: rows.slice(1) };
  });
  return joinSideWords(joined).map((question) => {
    if (!question.otherRows) return question;
    const numbers = [question.row!, ...question.otherRows].map((row) => String(row + 1));
    const text = question.lacks
      ? question.text.replace(/^Row .*?: there is no column/, `Rows ${listed(numbers)}: there is no column`)
      : `${question.text} One answer settles rows ${listed(numbers)}.`;
    return { ...question, text };
  });
}
