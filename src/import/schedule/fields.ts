import { QUANTITIES, type Quantity } from "./units.ts";

interface FieldRule {
  label: string;
  /** Absent for text and counts. */
  quantity?: Quantity;
  /** Words that name the field. Any other word of the header must be a neutral one, or among `also`. */
  named: RegExp;
  also?: RegExp;
}

const { position, size, distance, frequency, power, gain, loss, share, angle, density } = QUANTITIES;

const RULES = {
  id: { label: "Id", named: /\b(id|identifier|tag)\b/, also: /^(no|number)$/ },
  name: {
    label: "Name",
    named: /\b(name|label|designation|description)\b|^(antenna|aerial|terminal|equipment|system)$/,
  },
  kind: { label: "Kind", named: /\b(kind|type)\b/ },
  x: {
    label: "x forward",
    quantity: position,
    named: /\b(x|longitudinal|forward|fwd|lcg)\b/,
    also: /^(ap|stern|transom)$/,
  },
  y: {
    label: "y to port",
    quantity: position,
    named: /\b(y|transverse|lateral|athwartships?|port|tcg)\b/,
    also: /^(cl|centreline|centerline|line|off)$/,
  },
  yStarboard: {
    label: "y to starboard",
    quantity: position,
    named: /\b(starboard|stbd|stb|sb)\b/,
    also: /^(cl|centreline|centerline|line|off|y|transverse|lateral|athwartships?|tcg)$/,
  },
  z: {
    label: "z up",
    quantity: position,
    named: /\b(z|height|vertical|up|vcg)\b/,
    also: /^(above|baseline|base|line|bl|abl|keel|waterline|water|wl)$/,
  },
  diameterM: {
    label: "Dish diameter",
    quantity: size,
    named: /\b(diameter|diam|dia|size|aperture|ø)(?!\S)|^(d|ø|dish ø|dish|reflector)$/,
  },
  frequencyMHz: {
    label: "Tx frequency",
    quantity: frequency,
    named: /\b(frequency|freq|band)\b|^(tx )?f$|^(tx|uplink)$/,
    also: /^(range|operating|carrier)$/,
  },
  gainDbi: { label: "Tx gain", quantity: gain, named: /\bgain\b|^g$/, also: /^(peak|midband|boresight)$/ },
  powerW: {
    label: "Amplifier power",
    quantity: power,
    named: /\b(power|pwr|buc|hpa|sspa|amplifier)\b|^p$/,
    also: /^(output|out|rated|rating|size|amp|feed|flange|peak)$/,
  },
  efficiency: { label: "Efficiency", quantity: share, named: /\b(efficiency|eff)\b/, also: /^aperture$/ },
  lineLossDb: {
    label: "Line loss",
    quantity: loss,
    named: /\bloss(es)?\b/,
    also: /^(line|cable|feed|feeder|waveguide)$/,
  },
  dutyCycle: { label: "Duty cycle", quantity: share, named: /\bduty\b/, also: /^(cycle|factor)$/ },
  feedDiameterM: {
    label: "Feed diameter",
    quantity: size,
    named: /\b(feed|subreflector) (diameter|diam|dia|size)\b/,
  },
  radomeDiameterM: {
    label: "Radome diameter",
    quantity: size,
    named: /\b(radome|dome)\b/,
    also: /^(diameter|diam|dia|size|ø)$/,
  },
  azimuthDeg: {
    label: "Azimuth",
    quantity: angle,
    named: /\b(azimuth|az|bearing)\b/,
    also: /^(pointing|relative|angle)$/,
  },
  elevationDeg: {
    label: "Elevation",
    quantity: angle,
    named: /\b(elevation|elev|el)\b/,
    also: /^(pointing|angle)$/,
  },
  minElevationDeg: {
    label: "Minimum elevation",
    quantity: angle,
    named: /\b(min|minimum|lowest) (elevation|elev|el)\b|\b(elevation|elev|el) (min|minimum)\b/,
    also: /^angle$/,
  },
  maxZones: { label: "Maximum zones", named: /\b(max|maximum) (number of )?(no (transmit|tx) )?zones\b/ },
  minZoneWidthDeg: {
    label: "Minimum zone width",
    quantity: angle,
    named: /\b(min|minimum) zone width\b/,
  },
  noTransmitZones: {
    label: "No-transmit zones",
    named: /\b(no (transmit|tx)|blockage|blocking|mute) (zone|sector)s?\b/,
  },
  zoneReference: { label: "Zone reference", named: /\bzone reference\b/ },
  transmitGroup: { label: "Transmit group", named: /\b(transmit|tx) group\b/ },
  lengthM: { label: "Element length", quantity: size, named: /\b(element|whip) length\b|^length$/ },
  safeDistanceM: {
    label: "Safe distance",
    quantity: distance,
    named: /\b(safe|safety) distance\b/,
    also: /^(makers?|s)$/,
  },
  referenceMWcm2: {
    label: "Reference density",
    quantity: density,
    named: /\b(reference|density)\b/,
    also: /^power$/,
  },
  verticalBeamwidthDeg: {
    label: "Vertical beam width",
    quantity: angle,
    named: /\b(vertical|vert) beam ?width\b/,
  },
  guessed: { label: "Guessed", named: /^guess(ed|es)$/ },
} satisfies Record<string, FieldRule>;

/** What a column can be taken as. Most are named as in the site file. */
export type Field = keyof typeof RULES;
export const FIELDS: Record<Field, FieldRule> = RULES;
export const FIELD_NAMES = Object.keys(RULES) as Field[];

/** The field that a column fills: y to starboard fills y. */
export const filledBy = (field: Field): Field => (field === "yStarboard" ? "y" : field);
export const isPosition = (field: Field | undefined): boolean =>
  field !== undefined && FIELDS[field].quantity === position;
