import { arcsWhere, type Arc } from "../exposure/arcs.ts";
import { CELL_DEG, columnAt, COLUMNS, rowAt, wrapColumn } from "./grid.ts";
import { canReach, type LookAngles } from "./look-angles.ts";
import type { Sky } from "./sky-left.ts";

export type Link = "clear" | "blocked" | "muted" | "too-low";

function linkIn(sky: Sky, look: LookAngles, column: number): Link {
  if (!canReach(sky, look)) return "too-low";
  if (sky.blockage.owners[rowAt(look.elevationDeg) * COLUMNS + column] !== 0) return "blocked";
  const floorDeg = sky.mutedBelowDeg[column]!;
  return look.elevationDeg < floorDeg || floorDeg === 90 ? "muted" : "clear";
}

/** The state of one dish's link on a level ship. Where it is both blocked and muted, it counts as blocked. */
export const linkOn = (sky: Sky, look: LookAngles, headingDeg: number): Link =>
  linkIn(sky, look, columnAt(look.trueAzimuthDeg - headingDeg));

/** The whole degrees of heading in some part of which the satellite is in a column that is `lost`. */
function headingsWhere({ trueAzimuthDeg }: LookAngles, lost: (column: number) => boolean): Arc[] {
  return arcsWhere((headingDeg) => {
    const end = (trueAzimuthDeg - headingDeg) / CELL_DEG;
    for (let column = Math.floor(end - 1 / CELL_DEG); column < end; column++)
      if (lost(wrapColumn(column))) return true;
    return false;
  });
}

/** The true headings on which one dish loses the link for a reason, rounded outward. */
export const headingsLostBy = (reason: Link, sky: Sky, look: LookAngles): Arc[] =>
  headingsWhere(look, (column) => linkIn(sky, look, column) === reason);

/** The true headings on which none of the dishes has the link, rounded outward. */
export const headingsLost = (skies: Sky[], look: LookAngles): Arc[] =>
  headingsWhere(look, (column) => skies.every((sky) => linkIn(sky, look, column) !== "clear"));
