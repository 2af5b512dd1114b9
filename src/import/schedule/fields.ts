import type { Column, ColumnOf } from "../../transmitters/kind.ts";
import { KINDS, type Antenna } from "../../transmitters/kinds.ts";
import { QUANTITIES, type Quantity } from "./units.ts";

/** The columns of every kind: what an antenna is called, and where it is. */
const PLACE_COLUMNS = {
  id: { label: "Id", named: /\b(id|identifier|tag)\b/, also: /^(no|number)$/ },
  name: {
    label: "Name",
    named:
      /\b(name|label|designation|description)\b|^(antenna|aerial|terminal|equipment|system|service|function)$/,
  },
  kind: { label: "Kind", named: /\b(kind|type)\b/ },
  x: {
    label: "x forward",
    quantity: "position",
    named: /\b(x|longitudinal|forward|fwd|lcg)\b|\bfrom (the )?(ap|a p|aft perp\w*)\b/,
    also: /^(ap|stern|transom)$/,
  },
  y: {
    label: "y to port",
    quantity: "position",
    named: /\b(y|transverse|lateral|athwartships?|port|tcg)\b|\b(off|from|of) (cl|c l|cent(re|er) ?line)\b/,
    also: /^(cl|centreline|centerline|line|off|ps|side)$/,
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
    named: /\b(z|height|vertical|up|vcg|abl)\b|\babove (bl|base ?line|keel|[dl]?wl|water ?line|sea level)\b/,
    also: /^(above|baseline|base|line|bl|abl|keel|waterline|water|[adl]?wl|sea|level|asl)$/,
  },
} satisfies Record<string, Column>;

/** Columns that are no field of an antenna, but say how to read its others. */
const ASIDE_COLUMNS = {
  xAft: {
    label: "x aft from the bow",
    quantity: "position",
    named: /\b(from|of|abaft) (the )?(bow|stem|fp)\b/,
    also: /^(x|aft|longitudinal)$/,
  },
  frameOffset: {
    label: "Frame offset",
    quantity: "position",
    named: /^(frame offset|(offset|distance) from frame)$/,
  },
  frame: { label: "Frame", named: /\b(frames?|fr|frm)\b/, also: /^(no|number|longitudinal|x)$/ },
  side: {
    label: "Side",
    named: /^(ship s )?side\b|^(ps?|port) (or )?(sb?|stbd?|starboard)$|^(sb|starboard) (ps|port)$/,
    also: /^(ps?|sb?|port|stbd|starboard|c|cl)$/,
  },
  role: {
    label: "Transmits or receives",
    named: /^(tx rx|rx tx|t r|transmit receive|transmits( or receives)?|direction)$/,
  },
  model: {
    label: "Model",
    named: /\bmodel\b|\b(maker?|manufacturer) (and )?type\b/,
    also: /^(maker?|manufacturer|type|no|and)$/,
  },
  zoneTop: {
    label: "Zone elevation",
    named: /\b(zone|sector) (max |maximum )?(elevation|elev|el|ceiling|top)\b/,
    also: /^(deg|limit|no)$/,
  },
  blockage: { label: "Blockage zones", named: /\b(blockage|blocking|blind|shadow)( (zone|sector|arc)s?)?\b/ },
  muted: {
    label: "Zones mute",
    named: /^(no (tx|transmit)|(tx |zones? )?(muted?|inhibit|enforced|enabled))$/,
  },
  remarks: { label: "Remarks", named: /^(remarks?|notes?|comments?|status|location|deck)$/ },
} satisfies Record<string, Column>;

/** What a column can be taken as. Most are named as in the site file. */
export type Field =
  | keyof typeof PLACE_COLUMNS
  | keyof typeof ASIDE_COLUMNS
  | ColumnOf<Antenna>
  | "guessed"
  | "switchedAt"
  | "source";

const COLUMNS: [string, Column][] = [
  ...Object.entries(PLACE_COLUMNS),
  ...KINDS.flatMap(({ schedule }) => Object.entries<Column>(schedule.columns)),
  ["guessed", { label: "Guessed", named: /^guess(ed|es)$/ }],
  [
    "switchedAt",
    {
      label: "Switched at",
      named: /^(switched( off)?|isolated)( at)?$|^(isolation point|isolator|breaker)$/,
    },
  ],
  ["source", { label: "Source of figures", named: /^source of figures$/ }],
  ...Object.entries(ASIDE_COLUMNS),
];

export const FIELDS = Object.fromEntries(
  COLUMNS.map(([field, { quantity, ...column }]) => [
    field,
    { ...column, quantity: quantity && QUANTITIES[quantity] },
  ]),
) as Record<Field, Omit<Column, "quantity"> & { quantity?: Quantity }>;
export const FIELD_NAMES = Object.keys(FIELDS) as Field[];

const FILLS: Partial<Record<Field, Field>> = {
  yStarboard: "y",
  xAft: "x",
  frame: "x",
  blockage: "noTransmitZones",
};

/** The field that a column fills: y to starboard fills y. */
export const filledBy = (field: Field): Field => FILLS[field] ?? field;
/** Whether an antenna has a field of this name. */
export const isStored = (field: Field): boolean => !(field in ASIDE_COLUMNS || field in FILLS);
export const isPosition = (field: Field | undefined): boolean =>
  field !== undefined && (field === "frame" || FIELDS[field].quantity === QUANTITIES.position);

/** The figures that differ between the bands of one dish. */
export const PER_BAND: Field[] = ["frequencyMHz", "band", "gainDbi", "efficiency", "powerW", "eirpDbw"];
