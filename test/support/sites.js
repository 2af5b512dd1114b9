import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseSite } from "../../src/site/read-site.ts";

export const casePath = (name) => fileURLToPath(new URL(`../cases/${name}`, import.meta.url));
export const readCase = (name) => JSON.parse(readFileSync(casePath(name), "utf8"));

export const rectangle = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** The 1 m, 16 W Ku-band dish of the 2012 filing: 3.57 mW/cm² in the near field. */
export const dish = (fields) => ({
  id: "dish",
  position: [0, 0, 2.5],
  diameterM: 1,
  frequencyMHz: 14250,
  gainDbi: 39.9,
  powerW: 16,
  ...fields,
});

export const deck = (fields) => ({
  id: "deck",
  z: 0,
  access: "general",
  outline: rectangle(-10, -8, 10, 8),
  ...fields,
});

export const siteData = ({ decks = [deck()], structures = [], antennas = [dish()], ...rest } = {}) => ({
  format: "radhaz-site",
  version: 1,
  name: "Test",
  vessel: { decks, structures },
  antennas,
  ...rest,
});

export const siteOf = (fields) => parseSite(siteData(fields));

/** A changed site with 3° more roll, 1° more pitch, 1 dB more, and each edge of a changed dish's zones 2° further in. */
export const stressed = (before, after) => ({
  ...after,
  motion: { rollDeg: after.motion.rollDeg + 3, pitchDeg: after.motion.pitchDeg + 1 },
  marginDb: after.marginDb + 1,
  antennas: after.antennas.map((antenna, i) =>
    JSON.stringify(antenna.noTransmitZones) === JSON.stringify(before.antennas[i].noTransmitZones)
      ? antenna
      : {
          ...antenna,
          noTransmitZones: antenna.noTransmitZones.map((zone) =>
            zone.stopDeg - zone.startDeg === 360
              ? zone
              : { ...zone, startDeg: (zone.startDeg + 2) % 360, stopDeg: (zone.stopDeg + 358) % 360 },
          ),
        },
  ),
});
