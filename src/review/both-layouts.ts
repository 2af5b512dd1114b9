import type { Assessment, Condition, DeckResult } from "../exposure/assessment.ts";
import { verdictNow } from "../exposure/describe.ts";
import { reachOf } from "../exposure/emitter.ts";
import { fill, overlaps } from "../geometry/clip.ts";
import { areaOf, ringsOf } from "../geometry/polygon.ts";
import { isSame } from "../input/keep-unchanged.ts";
import { TIERS } from "../rf/limits.ts";

import { asFitted } from "../site/planned.ts";
import type { Site } from "../site/site.ts";
import { LOOSEST_FIRST, type Deck } from "../site/vessel.ts";
import { AS_FITTED, assessFitted } from "./as-fitted.ts";

/* While work is planned, the crew may meet the ship in either layout. What protects them is made for both. */

/** All of both lists. Two with one key become one. */
function merged<T>(as: T[], bs: T[], keyOf: (item: T) => unknown, merge = (a: T, _b: T): T => a): T[] {
  const all = new Map(as.map((a) => [keyOf(a), a]));
  for (const b of bs) {
    const a = all.get(keyOf(b));
    all.set(keyOf(b), a === undefined ? b : merge(a, b));
  }
  return [...all.values()];
}

const idOf = ({ id }: { id: string }): string => id;
const asText = (item: unknown): string => JSON.stringify(item);

/** A deck that is only planned to be closed is still open, and a restriction of either layout is marked. */
const accessOf = (a: Pick<Deck, "access" | "restrictions">, b: typeof a) => ({
  access: LOOSEST_FIRST.find((each) => each === a.access || each === b.access)!,
  restrictions: merged(a.restrictions ?? [], b.restrictions ?? [], asText),
});

/** It has every antenna and deck of either layout. Of a changed antenna, it has the one that reaches farther. */
export function coveringSite(site: Site): Site {
  const fitted = asFitted(site);
  if (fitted === site) return site;

  const { vessel } = site;
  return {
    ...site,
    planned: undefined,
    marginDb: Math.max(site.marginDb, fitted.marginDb),
    antennas: merged(site.antennas, fitted.antennas, idOf, (a, b) =>
      reachOf(a, site).general > reachOf(b, site).general ? a : b,
    ),
    vessel: isSame(vessel, fitted.vessel)
      ? vessel
      : {
          ...fitted.vessel,
          decks: merged(vessel.decks, fitted.vessel.decks, idOf, (a, b) => ({ ...b, ...accessOf(a, b) })),
        },
  };
}

function coveringDeck(a: DeckResult, b: DeckResult): DeckResult {
  if (isSame(a, b)) return a;
  const zones = TIERS.flatMap((tier) => {
    const both = [...b.zones, ...a.zones].filter((zone) => zone.tier === tier);
    return fill(ringsOf(both)).map((area) => ({
      ...area,
      tier,
      areaM2: areaOf([area]),
      antennaIds: [
        ...new Set(both.filter((zone) => overlaps([zone], [area])).flatMap((zone) => zone.antennaIds)),
      ],
    }));
  });
  const areaOver = (tier: string) => areaOf(zones.filter((zone) => zone.tier === tier));
  return {
    ...(a.maxLimitRatio > b.maxLimitRatio ? a : b),
    ...accessOf(a, b),
    compliant: a.compliant && b.compliant,
    ...((a.reflectionReaches ?? b.reflectionReaches) && { reflectionReaches: true }),
    z: b.z,
    places: isSame(a.places, b.places) ? a.places : fill(ringsOf([...a.places, ...b.places])),
    maxGeneralRatio: Math.max(a.maxGeneralRatio, b.maxGeneralRatio),
    maxOccupationalRatio: Math.max(a.maxOccupationalRatio, b.maxOccupationalRatio),
    areaOverGeneralM2: areaOver("general"),
    areaOverOccupationalM2: areaOver("occupational"),
    areaOverLimitM2: Math.max(a.areaOverLimitM2, b.areaOverLimitM2),
    zones,
  };
}

const subjectOf = ({ code, antennaId, deckId, structureId, parts, entranceId, modelAt }: Condition) =>
  asText([code, antennaId, deckId, structureId, parts, entranceId, modelAt]);

export interface Covering {
  site: Site;
  /** It has the zones, doubts and conditions of both, and the worse verdict. */
  assessment: Assessment;
}

/** What signs, restrictions and the briefing are made from. With nothing planned, it is what was given. */
export function coverBoth(site: Site, planned: Assessment): Covering {
  if (asFitted(site) === site) return { site, assessment: planned };
  const fitted = assessFitted(site, { mode: planned.mode });
  const verdict = verdictNow({ ...planned, asFitted: fitted });
  const farther = (a: number | null, b: number | null) => (a === null || b === null ? null : Math.max(a, b));
  const assessment: Assessment = {
    ...(verdict === fitted.verdict ? fitted : planned),
    asFitted: undefined,
    reserve: verdict === "compliant" ? fitted.reserve : null,
    decks: merged(planned.decks, fitted.decks, idOf, coveringDeck),
    findings: merged(
      fitted.findings,
      planned.findings.filter(({ code }) => code !== AS_FITTED),
      ({ message }) => message,
    ),
    conditions: [
      ...fitted.conditions,
      ...planned.conditions.filter(
        (each) =>
          each.code !== "planned" && !fitted.conditions.some((other) => subjectOf(other) === subjectOf(each)),
      ),
    ],
    placesInDoubt: merged(fitted.placesInDoubt, planned.placesInDoubt, idOf),
    reflections: merged(fitted.reflections, planned.reflections, ({ antennaId, places }) =>
      asText([antennaId, places]),
    ),
    keepClear: merged(
      fitted.keepClear,
      planned.keepClear,
      ({ antennaId }) => antennaId,
      (a, b) => ({
        antennaId: a.antennaId,
        generalM: farther(a.generalM, b.generalM),
        occupationalM: farther(a.occupationalM, b.occupationalM),
        deckIds: [...new Set([...a.deckIds, ...b.deckIds])],
      }),
    ),
  };
  return { site: coveringSite(site), assessment };
}
