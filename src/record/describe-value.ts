import { formatBearing } from "../exposure/arcs.ts";
import { ACCESS_NAMES, counted, listed } from "../exposure/describe.ts";
import { areaOf, type Polygon, type Ring } from "../geometry/polygon.ts";
import { isRecord } from "../input/validate.ts";
import { STANDARDS, type StandardId } from "../rf/limits.ts";
import { formatArea, formatLength, METRES_PER, type Units } from "../rf/units.ts";
import type { NoTransmitZone } from "../site/antenna.ts";
import type { Access } from "../site/vessel.ts";

/* One field of a site file in plain words: what it is called, and its value with its unit. */

const FIELD_NAMES: Record<string, string> = {
  access: "access",
  answers: "answers about places",
  at: "place",
  bottomZ: "bottom level",
  clearFirst: "rule to clear the decks first",
  closed: "rule that nobody climbs it",
  contact: "contact on the signs",
  diameterM: "diameter",
  distances: "maker's safe distances",
  eirpDbw: "EIRP",
  frames: "frame table",
  guessed: "unconfirmed figures",
  hidden: "hidden steps",
  image: "picture",
  imoNumber: "IMO number",
  keepOpen: "rule that it always stays open",
  marks: "scale",
  maxZones: "number of zones that its controller takes",
  mesh: "shape",
  minElevationDeg: "minimum elevation",
  minZoneWidthDeg: "narrowest zone that its controller takes",
  mWcm2: "reading",
  noTransmitZones: "no-transmit zones",
  nobody: "parts where nobody goes",
  notCarried: "equipment that it does not carry",
  order: "order of steps",
  peakKw: "peak power",
  powerW: "power",
  referenceMWcm2: "density at the safe distance",
  reflects: "reflecting surface",
  restrictions: "restriction zones",
  solid: "unbroken metal plate",
  standard: "limits",
  stress: "safety allowance",
  switchedAt: "switch location",
  to: "other end",
  topZ: "top level",
  waterlineZ: "waterline",
  z: "level",
};

const UNITS: [ending: RegExp, unit: string][] = [
  [/MHz$/, " MHz"],
  [/Dbi$/, " dBi"],
  [/Dbw$/, " dBW"],
  [/Db$/, " dB"],
  [/Deg$/, "°"],
  [/Kw$/, " kW"],
  [/[mM]Wcm2$/, " mW/cm²"],
  [/W$/, " W"],
  [/Px$/, " pixels"],
];
const LENGTH = /(^z|[a-z][MZ])$/;

/** A field with no name of its own is spelt out, without its unit. */
export const fieldName = (field: string): string =>
  (Object.hasOwn(FIELD_NAMES, field) && FIELD_NAMES[field]) ||
  field
    .replace(UNITS.find(([ending]) => ending.test(field))?.[0] ?? /M$/, "")
    .replace(/[A-Z]/g, " $&")
    .toLowerCase();

const plain = (value: number): string => value.toLocaleString("en-GB", { maximumSignificantDigits: 7 });

/** To the millimetre, so that a small change does not read as none. */
export const exactLength = (metres: number, { length }: Units): string =>
  `${(metres / METRES_PER[length]).toLocaleString("en-GB", { maximumFractionDigits: length === "m" ? 3 : 2 })} ${length}`;

export const describeZone = ({ startDeg, stopDeg, maxElevationDeg }: NoTransmitZone): string =>
  `${formatBearing(startDeg)} to ${formatBearing(stopDeg)}${maxElevationDeg < 90 ? `, below ${maxElevationDeg}°` : ""}`;

const MOST_CHARACTERS = 80;

function describeList(field: string, list: unknown[], units: Units): string {
  const area = (areas: Polygon[]) => formatArea(areaOf(areas), units);
  if (field === "noTransmitZones")
    return `${list.length === 1 ? "one" : list.length} (${(list as NoTransmitZone[]).map(describeZone).join("; ")})`;
  if (field === "restrictions") return `${counted(list.length, "zone")} of ${area(list as Polygon[])}`;
  if (field === "outline")
    return `${list.length} corners round ${area([{ outline: list as Ring, holes: [] }])}`;
  if (list.every((each) => typeof each === "number"))
    return list.map((metres, axis) => `${"xyz"[axis]} ${formatLength(metres, units, 2)}`).join(", ");
  if (field === "guessed") return listed((list as string[]).map(fieldName), 8);
  const inWords = list.every((each) => typeof each === "string") || field === "distances";
  return inWords
    ? listed(
        list.map((each) => describeValue("", each, units)),
        5,
      )
    : counted(list.length, "entry", "entries");
}

export function describeValue(field: string, value: unknown, units: Units): string {
  if (value === undefined) return "not given";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "number") {
    if (field === "dutyCycle" || field === "efficiency") return `${plain(100 * value)} %`;
    if (LENGTH.test(field)) return exactLength(value, units);
    return plain(value) + (UNITS.find(([ending]) => ending.test(field))?.[1] ?? "");
  }
  if (typeof value === "string") {
    if (field === "standard") return STANDARDS[value as StandardId].name;
    const words = field === "access" ? ACCESS_NAMES[value as Access] : value.replace(/\s+/g, " ");
    const letters = Array.from(words);
    return `"${letters.length > MOST_CHARACTERS ? `${letters.slice(0, MOST_CHARACTERS).join("")}…` : words}"`;
  }
  if (Array.isArray(value)) return value.length === 0 ? "none" : describeList(field, value, units);
  const fields = Object.entries(isRecord(value) ? value : {}).filter(([, each]) => each !== undefined);
  return `(${fields.map(([key, each]) => `${fieldName(key)} ${describeValue(key, each, units)}`).join(", ")})`;
}
