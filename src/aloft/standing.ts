import { kindOf, shapeOf, type Antenna } from "../site/antenna.ts";
import { isUnsettled } from "../site/guesses.ts";
import { elementLengthM } from "../site/mounting.ts";
import { isDistressRadio, isKeptClear, transmits } from "../site/roles.ts";
import type { Site } from "../site/site.ts";
import type { Vessel } from "../site/vessel.ts";
import type { Work } from "../site/work.ts";
import type { Reason, Ruling } from "./isolate.ts";
import { nearestOfWork } from "./work-space.ts";

/* What is settled about an antenna without any sum. */

const scannerOf = (antenna: Antenna) => kindOf(antenna).scanner?.(antenna);

export function serviceOf(antenna: Antenna): Ruling["service"] {
  if (scannerOf(antenna)?.radar) return "radar";
  return isDistressRadio(antenna) ? "distress radio" : undefined;
}

/** An upright cylinder with round ends that holds it. Where its size is not given, it has the usual one or its bound. */
function bodyOf(antenna: Antenna, vessel: Vessel): { radiusM: number; riseM: number } {
  const { radiusM, parts } = shapeOf(antenna);
  const lengthM = elementLengthM(antenna, vessel);
  const across = parts.map(({ form, sizeM: [x, y] }) => (form === "box" ? Math.hypot(x, y) : x) / 2);
  const heights = parts.map(({ form, sizeM }) => (form === "rod" ? sizeM[2] : 0));
  return { radiusM: Math.max(radiusM, ...across), riseM: Math.max(lengthM, ...heights) / 2 };
}

function reasonOf(antenna: Antenna, site: Site, work: Work): Reason | undefined {
  const { radiusM, riseM } = bodyOf(antenna, site.vessel);
  const gapM = nearestOfWork(work, antenna.position, riseM).gapM - work.reachM;
  const scanner = scannerOf(antenna);
  if (gapM <= (scanner ? 0 : radiusM)) return "within-reach";
  if (scanner && gapM <= Math.max(scanner.swingM, radiusM)) return "scanner";
  if (!transmits(antenna)) return undefined;
  if (isKeptClear(antenna)) return "not-predicted";
  return isUnsettled(site, antenna) ? "guessed" : undefined;
}

/** For each antenna, why it is isolated whatever the figures say. The bands of one radome go together. */
export function standingReasons(site: Site, work: Work): (Reason | undefined)[] {
  const { antennas } = site;
  const reasons = antennas.map((antenna) => reasonOf(antenna, site, work));
  const touched = antennas.filter((_, i) => reasons[i] === "within-reach");
  const isInside = ({ position }: Antenna, cover: Antenna) =>
    Math.hypot(...position.map((value, axis) => value - cover.position[axis]!)) <= shapeOf(cover).radiusM;
  return antennas.map(
    (antenna, i) =>
      reasons[i] ?? (touched.some((cover) => isInside(antenna, cover)) ? "within-reach" : undefined),
  );
}
