import type { Antenna } from "../../site/antenna.ts";
import type { Frames } from "../../site/frames.ts";
import type { Site } from "../../site/site.ts";
import type { DecimalMark } from "./cells.ts";
import type { Field } from "./fields.ts";
import type { HeaderReading } from "./headers.ts";
import type { Level } from "./read-height.ts";
import type { Layout } from "./remembered.ts";
import type { Unit } from "./units.ts";

/** `update` changes the antennas that a row names by id or name, and adds the other rows. */
export const MERGES = ["add", "update", "replace"] as const;
export type Merge = (typeof MERGES)[number];

/** An empty `field` leaves the column unused. */
export interface ColumnChoice {
  field?: Field | "";
  unit?: string;
}

/** What the user has settled. Rows and columns count from 0. */
export interface Choices {
  merge?: Merge;
  headerRow?: number;
  columns?: Record<number, ColumnChoice>;
  /** The answers about the columns of earlier lists, the latest first. */
  layouts?: Layout[];
  /** Corrected cells, by `cellKey`. */
  cells?: Record<string, string>;
  leftOut?: number[];
  /** The unit of position columns that name none. */
  positionUnit?: string;
  /** Rows that stand as they are, in spite of a remark or of being struck out. */
  kept?: number[];
  /** For a ship with no frame table. Frame 0 is at x = 0. */
  frameSpacingM?: number;
  /** The x from which distances aft are measured. */
  bowX?: number;
  /** The z from which heights are measured. */
  levelZ?: number;
}

export const cellKey = (row: number, column: number): string => `${row} ${column}`;

export interface Column {
  index: number;
  /** Empty for a needed column that the sheet lacks, offered so that its values can be typed. */
  letter: string;
  title: string;
  field?: Field;
  unit?: Unit;
  /** The units given to its bare numbers, if it names none. */
  assumed?: string[];
  lookalike?: HeaderReading["lookalike"];
  harmless?: boolean;
  band?: HeaderReading["band"];
  levelMWcm2?: HeaderReading["levelMWcm2"];
  /** Whether the user said what it is. */
  chosen?: boolean;
  unitChosen?: boolean;
  /** What was answered about it for an earlier list. */
  last?: ColumnChoice;
  /** Whether its field is taken from that answer. Unlike a chosen column, it gets every check. */
  remembered?: boolean;
}

export type Answer = { label: string } & Choices;

/** Something that must be settled before the import. The text names the place, the value and the fix. */
export interface Question {
  text: string;
  row?: number;
  column?: number;
  answers?: Answer[];
  /** The figure of the whole ship that answers it. */
  setting?: "frameSpacingM" | "bowX" | "levelZ";
  /** The column in which a typed value answers it, beside any `answers`. Without those, it is `column` by default. */
  typeIn?: number;
  /** The field that is needed and has no column. */
  lacks?: Field;
  /** Names a fault that other cells of the column may share. Their answers must be in the same order. */
  shared?: string;
  /** Whether its first answer is clearly the likeliest for the whole column. */
  likeliest?: boolean;
  /** More rows of which it asks the same. */
  otherRows?: number[];
}

/** What is wrong with one field of a row. */
export interface Fault extends Pick<Question, "answers" | "setting" | "shared" | "likeliest"> {
  field: Field;
  detail: string;
  column?: Column;
  /** The field whose typed value settles it, where answers are offered too or it is another field. */
  typeIn?: Field;
}

export type Values = Partial<Record<Field, unknown>>;

export interface Row {
  index: number;
  /** With corrections, by column index. */
  cells: string[];
  status: "new" | "update" | "question" | "left out";
  /** The heading that it stands under. */
  heading?: string;
  /** Its first transmitter. */
  antenna?: Antenna;
}

export interface Schedule {
  headerRow: number;
  columns: Column[];
  rows: Row[];
  questions: Question[];
  /** Whether the questions about cells are held back until those about columns are answered. */
  columnsFirst?: boolean;
  /** The layout of an earlier list that this one has. */
  layout?: Layout;
  /** What was assumed, and every row and column that was not used. */
  notes: string[];
  /** All of the ship's antennas after the import; absent while any question is open. */
  antennas?: Antenna[];
  /** How many of them are new, and how many are changed. */
  added: number;
  updated: number;
  /** The frame table by which frames were read. */
  frames?: Frames;
}

/** What the reading of one row needs to know of the whole sheet. */
export interface Context {
  columns: Column[];
  mark?: DecimalMark;
  /** With semicolons between cells, a point may well mark thousands. */
  semicolons: boolean;
  positionUnit?: string;
  /** Whether any y is negative, which shows that the sign gives the side. */
  signedY: boolean;
  /** Whether any y has a side in its own cell. */
  sidedY: boolean;
  frames?: Frames;
  bowX?: number;
  levelZ?: number;
  /** The level from which a remark says that heights count. */
  level?: Level;
  vessel: Site["vessel"];
  kept: number[];
  /** By column index, from `unitsNear`. */
  nearUnits: string[][];
  note(text: string): void;
  /** Records a kind that the row does not name. */
  judged(row: Row, kind: string): void;
}

export function withAnswer(
  choices: Choices,
  { columns = {}, cells, kept = [], leftOut = [], bowX, levelZ }: Choices,
): Choices {
  const merged = Object.entries(columns).map(([index, choice]) => [
    index,
    { ...choices.columns?.[+index], ...choice },
  ]);
  return {
    ...choices,
    columns: { ...choices.columns, ...Object.fromEntries(merged) },
    cells: { ...choices.cells, ...cells },
    kept: [...(choices.kept ?? []), ...kept],
    leftOut: [...(choices.leftOut ?? []), ...leftOut],
    ...(bowX !== undefined && { bowX }),
    ...(levelZ !== undefined && { levelZ }),
  };
}

export function withRowLeftOut(choices: Choices, row: number, leftOut: boolean): Choices {
  const others = choices.leftOut?.filter((other) => other !== row) ?? [];
  return { ...choices, leftOut: leftOut ? [...others, row] : others };
}
