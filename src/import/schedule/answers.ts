import { quote } from "../../input/fields.ts";
import { InputError } from "../../input/input-error.ts";
import { parseNumber } from "../../input/parse-number.ts";
import { addedColumn } from "./columns.ts";
import { FIELD_NAMES, filledBy } from "./fields.ts";
import { cellKey, type Choices, type Column, type Question } from "./schedule.ts";
import { columnIndexOf, letterOf } from "./table.ts";
import { isUnit } from "./units.ts";

/* Answers as they are typed in a command: KEY=VALUE. */

const fieldNamed = (name: string) => FIELD_NAMES.find((field) => field.toLowerCase() === name.toLowerCase());

function parse(key: string, value: string, columns: Column[]): Choices | undefined {
  const word = value.toLowerCase();
  if (key === "bow" || key === "level")
    return parseNumber(value) === undefined
      ? undefined
      : { [key === "bow" ? "bowX" : "levelZ"]: parseNumber(value) };
  const [, letters, number, name] = /^([a-z]{1,2})?([1-9]\d{0,3})?(?:\.(\w+))?$/i.exec(key) ?? [];
  const row = Number(number) - 1;
  if (name) {
    const field = number && !letters && fieldNamed(name);
    if (!field) return undefined;
    const column = columns.find((each) => each.field === field && !each.band) ?? addedColumn(filledBy(field));
    return { cells: { [cellKey(row, column.index)]: value } };
  }
  if (!letters) {
    if (!number) return undefined;
    return word === "skip" ? { leftOut: [row] } : word === "keep" ? { kept: [row] } : undefined;
  }
  const index = columnIndexOf(letters);
  if (index >= columns.filter(({ letter }) => letter).length) return undefined;
  if (number) return { cells: { [cellKey(row, index)]: value } };
  const field = word === "ignore" ? "" : fieldNamed(value);
  if (field !== undefined) return { columns: { [index]: { field } } };
  return isUnit(value) ? { columns: { [index]: { unit: value } } } : undefined;
}

export function parseAnswer(typed: string, columns: Column[], rowCount: number): Choices {
  const [, key = "", value = ""] = /^([^=]*)=(.*)$/s.exec(typed) ?? [];
  const given = +(/\d+/.exec(key)?.[0] ?? 0) <= rowCount && parse(key.trim(), value.trim(), columns);
  if (given) return given;
  throw new InputError(
    `${quote(typed)} is not an answer for this table. Give a cell (H5=8W), a row's field (5.powerW=8), a column (H=ignore, H=dBW, H=powerW) or a row (5=skip, 5=keep).`,
  );
}

function keyOf(row: number, column: number): string {
  const added = FIELD_NAMES.find((field) => addedColumn(field).index === column);
  return added ? `${row + 1}.${added}` : `${letterOf(column)}${row + 1}`;
}

const pairsOf = ({ columns = {}, cells = {}, kept = [] }: Choices): string[] => [
  ...Object.entries(columns).map(
    ([index, { field, unit }]) => `${letterOf(+index)}=${unit ?? (field || "ignore")}`,
  ),
  ...Object.entries(cells).map(
    ([key, text]) => `${keyOf(...(key.split(" ").map(Number) as [number, number]))}=${text}`,
  ),
  ...kept.map((row) => `${row + 1}=keep`),
];

const flag = (pair: string): string =>
  `--answer ${/^[\w.=+-]*$/.test(pair) ? pair : `"${pair.replace(/["$`\\]/g, "")}"`}`;

const MOST_ROWS_IN_FLAGS = 30;
const SETTING_FLAGS = { frameSpacingM: "--frame-spacing M", bowX: flag("bow=X"), levelZ: flag("level=Z") };

export const flagsOf = (answer: Choices): string => pairsOf(answer).map(flag).join(" ");

/** Each way to answer a question in a command. */
export function flagsFor({ row, column, answers = [], typeIn, otherRows = [], setting }: Question): string[] {
  if (setting) return [SETTING_FLAGS[setting]];
  const ways = answers.map(flagsOf);
  if (row === undefined) return ways;
  const typed = typeIn ?? (ways.length === 0 ? column : undefined);
  const rows = [row, ...otherRows].slice(0, MOST_ROWS_IN_FLAGS);
  const forEach = (pair: (row: number) => string) => rows.map((each) => flag(pair(each))).join(" ");
  if (typed !== undefined) ways.unshift(forEach((each) => `${keyOf(each, typed)}=VALUE`));
  return [...ways, forEach((each) => `${each + 1}=skip`)];
}
