import { FIELD_NAMES, FIELDS, isStored, type Field } from "../import/schedule/fields.ts";
import { flatten } from "../import/schedule/read-row.ts";
import { QUANTITIES } from "../import/schedule/units.ts";
import { figuresOf, isDish, type Antenna, type NoTransmitZone } from "../site/antenna.ts";
import { writeCsv, type CsvCell } from "./csv.ts";

const COLUMNS = FIELD_NAMES.filter(isStored);

function headerOf(field: Field): string {
  const { label, quantity } = FIELDS[field];
  return quantity && quantity !== QUANTITIES.share
    ? `${label} (${quantity.units[0].name.replace("°", "deg")})`
    : label;
}

const zoneText = ({ startDeg, stopDeg, maxElevationDeg }: NoTransmitZone): string =>
  `${startDeg} to ${stopDeg}${maxElevationDeg === 90 ? "" : ` below ${maxElevationDeg}`}`;

/** Every field of every antenna, unrounded, under headers that the schedule import reads back. */
export function scheduleCsv(antennas: Antenna[]): string {
  const rows = antennas.map((antenna) => {
    const values = flatten(antenna);
    if (isDish(antenna)) values.noTransmitZones = antenna.noTransmitZones.map(zoneText).join("; ");
    values.distances = figuresOf(antenna)
      .distances?.map(({ distanceM, mWcm2 }) => `${distanceM} m at ${mWcm2} mW/cm²`)
      .join("; ");
    if (values.clearFirst !== undefined) values.clearFirst = values.clearFirst ? "yes" : "no";
    values.guessed = antenna.guessed?.join(" ");
    return COLUMNS.map((field) => values[field] as CsvCell);
  });
  return writeCsv([COLUMNS.map(headerOf), ...rows]);
}
