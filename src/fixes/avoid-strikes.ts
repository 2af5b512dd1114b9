import { isDish, type Antenna } from "../site/antenna.ts";
import { installationsOf } from "../site/radome.ts";
import { stressOf, type Site } from "../site/site.ts";
import { CELL_DEG } from "../sky/grid.ts";
import { strikeOf } from "../sky/strikes.ts";
import { changesBetween } from "./changes.ts";
import { costOf, rankOf } from "./cost.ts";
import { KeepOut } from "./keep-out.ts";
import type { Option, Step } from "./plan.ts";
import { narrowed } from "./stress.ts";

/** An antenna of `changed` with one set of zones that mutes all that its zones did, and all that its beam strikes. */
function clearOfStrikes(antenna: Antenna, site: Site, changed: Site): { after: Antenna; strike?: string } {
  // Zones that the plan has set are narrowed first, or they would get the stress twice.
  const dish = narrowed(antenna, site);
  const strike = isDish(dish) && strikeOf(changed, dish);
  if (!strike) return { after: antenna };
  const keepOut = new KeepOut(dish);
  for (const [column, topDeg] of strike.topsDeg) keepOut.keepAbove(Math.floor(column * CELL_DEG), topDeg);
  return { after: keepOut.zoned(site.motion, stressOf(site).zoneEdgeDeg), strike: strike.message };
}

/**
 * A plan's steps, with zones that also keep each beam off what it strikes in `changed`, the site with those steps
 * made. A dish still has one step at most. One whose step has no chosen cure gets no zones.
 */
export function avoidingStrikes(steps: Step[], site: Site, changed: Site): Step[] {
  const byId = new Map(steps.map((step) => [step.antennaId, step]));
  for (const bands of installationsOf(site.antennas)) {
    const cleared = bands.map((band) =>
      clearOfStrikes(changed.antennas[site.antennas.indexOf(band)]!, site, changed),
    );
    const strikes = cleared.flatMap(({ strike }) => strike ?? []);
    if (strikes.length === 0) continue;
    const antennaId = bands[0].id;
    const step = byId.get(antennaId);
    if (step && !step.chosen) {
      byId.set(antennaId, { ...step, strikes });
      continue;
    }
    const changes = changesBetween(
      bands,
      cleared.map(({ after }) => after),
    ).map((change) => ({ ...change, ...costOf(change, site, changed) }));
    const chosen: Option = { remedy: "zones", ...step?.chosen, changes, ...rankOf(changes) };
    const options = [chosen, ...(step?.options.filter((option) => option !== step.chosen) ?? [])];
    byId.set(antennaId, { antennaId, places: [], refusals: [], ...step, chosen, options, strikes });
  }
  return [...byId.values()];
}
