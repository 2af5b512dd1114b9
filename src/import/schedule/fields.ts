import type { Column, ColumnOf } from "../../transmitters/kind.ts";
import { KINDS, type Antenna } from "../../transmitters/kinds.ts";
import { QUANTITIES, type Quantity } from "./units.ts";

/** The columns of every kind: what an antenna is called, and where it is. */
const PLACE_COLUMNS = {
  id: { label: "Id", named: /\b(id|identifier|tag)\b/, also: /^(no|number)$/ },
  name: {
    label: "Name",
    named: /\b(name|label|designation|description)\b|^(antenna|aerial|terminal|equipment|system)$/,
  },
  kind: { label: "Kind", named: /\b(kind|type)\b/ },
  x: {
    label: "x forward",
    quantity: "position",
    named: /\b(x|longitudinal|forward|fwd|lcg)\b/,
    also: /^(ap|stern|transom)$/,
  },
  y: {
    label: "y to port",
    quantity: "position",
    named: /\b(y|transverse|lateral|athwartships?|port|tcg)\b/,
    also: /^(cl|centreline|centerline|line|off)$/,
  },
  yStarboard: {
    label: "y to starboard",
    quantity: "position",
    named: /\b(starboard|stbd|stb|sb)\b/,
    also: /^(cl|centreline|centerline|line|off|y|transverse|lateral|athwartships?|tcg)$/,
  },
  z: {
    label: "z up",
    quantity: "position",
    named: /\b(z|height|vertical|up|vcg)\b/,
    also: /^(above|baseline|base|line|bl|abl|keel|waterline|water|wl)$/,
  },
} satisfies Record<string, Column>;

/** What a column can be taken as. Most are named as in the site file. */
export type Field = keyof typeof PLACE_COLUMNS | ColumnOf<Antenna> | "guessed";

const COLUMNS: [string, Column][] = [
  ...Object.entries(PLACE_COLUMNS),
  ...KINDS.flatMap(({ schedule }) => Object.entries<Column>(schedule.columns)),
  ["guessed", { label: "Guessed", named: /^guess(ed|es)$/ }],
];

export const FIELDS = Object.fromEntries(
  COLUMNS.map(([field, { quantity, ...column }]) => [
    field,
    { ...column, quantity: quantity && QUANTITIES[quantity] },
  ]),
) as Record<Field, Omit<Column, "quantity"> & { quantity?: Quantity }>;
export const FIELD_NAMES = Object.keys(FIELDS) as Field[];

/** The field that a column fills: y to starboard fills y. */
export const filledBy = (field: Field): Field => (field === "yStarboard" ? "y" : field);
export const isPosition = (field: Field | undefined): boolean =>
  field !== undefined && FIELDS[field].quantity === QUANTITIES.position;
