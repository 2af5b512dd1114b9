import { fromDb, toDb, WM2_PER_MWCM2 } from "../../rf/power.ts";
import { METRES_PER } from "../../rf/units.ts";

export interface Unit {
  name: string;
  /** Matches the whole of a unit as written, in lower case and without spaces. */
  spelt: RegExp;
  toStored(value: number): number;
}

export interface Quantity {
  /** The first is the unit of the site file. */
  units: [Unit, ...Unit[]];
  /** Sizes met on ships, in the stored unit. They only settle whether 1,250 has a decimal or a thousands mark. */
  usual: [least: number, most: number];
}

function unit(name: string, spellings: string, convert: number | Unit["toStored"] = 1): Unit {
  const exact = typeof convert === "number" ? (value: number) => value * convert : convert;
  const toStored = (value: number) => (convert === 1 ? value : +exact(value).toPrecision(12));
  return { name, spelt: new RegExp(`^(${spellings})$`), toStored };
}

export const DBD_IN_DBI = 2.15;

const LENGTHS: Quantity["units"] = [
  unit("m", "m|met(re|er)s?|mtrs?"),
  unit("cm", "cm|centimet(re|er)s?", 0.01),
  unit("mm", "mm|millimet(re|er)s?", 0.001),
  unit("ft", "ft|feet|foot|'|′|’", METRES_PER.ft),
  unit("in", `in|inch(es)?|"|″|”|′′`, 0.0254),
];

export const QUANTITIES = {
  position: { units: LENGTHS, usual: [0, 600] },
  size: { units: LENGTHS, usual: [0.02, 60] },
  distance: { units: LENGTHS, usual: [0.02, 2000] },
  frequency: {
    units: [unit("MHz", "mhz"), unit("GHz", "ghz", 1000), unit("kHz", "khz", 1e-3), unit("Hz", "hz", 1e-6)],
    usual: [30, 100_000],
  },
  power: {
    units: [
      unit("W", "w|watts?"),
      unit("kW", "kw|kilowatts?", 1000),
      unit("dBW", "dbw", fromDb),
      unit("dBm", "dbm|dbmw", (dBm) => fromDb(dBm - 30)),
    ],
    usual: [0, 1e6],
  },
  peakPower: { units: [unit("kW", "kw|kilowatts?"), unit("W", "w|watts?", 1e-3)], usual: [0, 100] },
  eirp: {
    units: [
      unit("dBW", "dbw"),
      unit("dBm", "dbm", (dBm) => dBm - 30),
      unit("W", "w|watts?", toDb),
      unit("kW", "kw", (kW) => toDb(kW) + 30),
    ],
    usual: [0, 100],
  },
  gain: {
    units: [unit("dBi", "dbi|dbic|db"), unit("dBd", "dbd", (dBd) => dBd + DBD_IN_DBI)],
    usual: [0, 100],
  },
  loss: { units: [unit("dB", "db")], usual: [0, 30] },
  share: { units: [unit("0 to 1", "0to1|fraction|ratio"), unit("%", "%|percent|pct", 0.01)], usual: [0, 1] },
  angle: { units: [unit("°", "°|o|deg|degs|degrees?")], usual: [0, 360] },
  density: {
    units: [unit("mW/cm²", "mw/?cm\\^?2"), unit("W/m²", "w/m\\^?2", 1 / WM2_PER_MWCM2)],
    usual: [0, 100],
  },
} satisfies Record<string, Quantity>;

export function findUnit({ units }: Quantity, written: string): Unit | undefined {
  const plain = written
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s.()[\]]/g, "");
  return units.find(({ spelt }) => spelt.test(plain));
}

export const isUnit = (written: string): boolean =>
  Object.values(QUANTITIES).some((quantity) => findUnit(quantity, written));
