import { LOSS_COLUMNS, POWER_COLUMNS } from "../amplifier.ts";
import { SHARED_COLUMNS, uplinkIn } from "../columns.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Column, ColumnOf, Schedule } from "../kind.ts";
import type { DishAntenna } from "./schema.ts";

const DISH_COLUMNS: Record<ColumnOf<DishAntenna>, Column> = {
  diameterM: {
    label: "Dish diameter",
    quantity: "size",
    named: /\b(diameter|diam|dia|size|aperture|ø)(?!\S)|^(d|ø|dish ø|dish|reflector)$/,
  },
  frequencyMHz: COMMON_COLUMNS.frequencyMHz,
  ...POWER_COLUMNS,
  band: SHARED_COLUMNS.band,
  eirpDbw: SHARED_COLUMNS.eirpDbw,
  efficiency: { label: "Efficiency", quantity: "share", named: /\b(efficiency|eff)\b/, also: /^aperture$/ },
  ...LOSS_COLUMNS,
  feedDiameterM: {
    label: "Feed diameter",
    quantity: "size",
    named: /\b(feed|subreflector) (diameter|diam|dia|size)\b/,
  },
  radomeDiameterM: {
    label: "Radome diameter",
    quantity: "size",
    named: /\b(radome|dome)\b/,
    also: /^(diameter|diam|dia|size|ø)$/,
  },
  azimuthDeg: {
    label: "Azimuth",
    quantity: "angle",
    named: /\b(azimuth|az|bearing)\b/,
    also: /^(pointing|relative|angle)$/,
  },
  elevationDeg: {
    label: "Elevation",
    quantity: "angle",
    named: /\b(elevation|elev|el)\b/,
    also: /^(pointing|angle)$/,
  },
  minElevationDeg: {
    label: "Minimum elevation",
    quantity: "angle",
    named: /\b(min|minimum|lowest) (elevation|elev|el)\b|\b(elevation|elev|el) (min|minimum)\b/,
    also: /^angle$/,
  },
  controller: { label: "Zone controller", named: /\bzone controller\b/ },
  maxZones: { label: "Maximum zones", named: /\b(max|maximum) (number of )?(no (transmit|tx) )?zones\b/ },
  minZoneWidthDeg: {
    label: "Minimum zone width",
    quantity: "angle",
    named: /\b(min|minimum) zone width\b/,
  },
  noTransmitZones: {
    label: "No-transmit zones",
    named: /\b(no (transmit|tx)|mute) (zone|sector)s?\b/,
  },
  zoneReference: { label: "Zone reference", named: /\bzone reference\b/ },
  transmitGroup: COMMON_COLUMNS.transmitGroup,
};

export const DISH_SCHEDULE: Schedule<DishAntenna> = {
  columns: DISH_COLUMNS,
  claim: ({ words, has }) =>
    /\b(dish|vsat)\b/.test(words) && has("diameterM")
      ? 6
      : has("diameterM") || /\b(dish|vsat)\b/.test(words)
        ? 2
        : 0,
  needs: [["diameterM"], ["frequencyMHz", "band"], ["powerW", "eirpDbw"]],
  bandIn: uplinkIn,
  gigahertzBelow: Infinity,
  aperture: true,
};
