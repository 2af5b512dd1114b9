import { flat, type Vec3 } from "../geometry/frame.ts";
import { distanceTo, type Polygon } from "../geometry/polygon.ts";
import { limitsAt, TIERS, type Tier } from "../rf/limits.ts";
import { formatDensity } from "../rf/units.ts";
import { usageOf } from "../site/looks.ts";
import { areaIn, headLevelOf, judgedParts } from "../site/places.ts";
import type { Reading } from "../site/reading.ts";
import type { Site } from "../site/site.ts";
import { admits, type Access } from "../site/vessel.ts";
import type { Finding } from "./assessment.ts";
import { LIMIT_NAMES } from "./hazard-state.ts";
import { judgedSpaces } from "./judged-spaces.ts";
import { meterFor } from "./probe.ts";

/** A reading this near to a place, or to head height over it, counts as taken there. */
const NEAR_M = 0.5;

export interface ComparedReading extends Reading {
  /** The envelope's density at the point, without the margin: the most that any pointing should give. */
  predictedMWcm2: number;
  higher: boolean;
}

/** What may have been transmitting: everything, unless the reading names antennas that are all still aboard. */
function sourcesOf({ antennaIds = [] }: Reading, { antennas }: Site) {
  const named = antennas.filter(({ id }) => antennaIds.includes(id));
  return named.length > 0 && named.length === new Set(antennaIds).size ? named : antennas;
}

export function compareReadings(site: Site): ComparedReading[] {
  if (!site.readings?.length) return [];
  const all = meterFor(site, "envelope");
  return site.readings.map((reading) => {
    const antennas = sourcesOf(reading, site);
    const meter = antennas === site.antennas ? all : meterFor({ ...site, antennas }, "envelope");
    const predictedMWcm2 = meter.atPoint(reading.at).mWcm2;
    return { ...reading, predictedMWcm2, higher: reading.mWcm2 > predictedMWcm2 };
  });
}

const isOver = (reading: Reading, site: Site, tier: Tier): boolean[] =>
  sourcesOf(reading, site).map(
    ({ frequencyMHz }) => reading.mWcm2 > limitsAt(frequencyMHz, site.standard)[tier],
  );

/** The highest limit that a reading is over. A meter does not tell frequencies apart, so the lowest counts. */
export const tierPassedBy = (reading: Reading, site: Site): Tier | undefined =>
  TIERS.findLast((tier) => isOver(reading, site, tier).includes(true));

interface Setting {
  /** The most open access there. `aloft`: over everyone's head. */
  access: Access | "aloft";
  name?: string;
  deckId?: string;
}

/** Tells who can be at a point. One that is at no known place, nor above one, is taken as open to anyone. */
function settingFinder(site: Site): (at: Vec3) => Setting {
  const { vessel, personHeightM } = site;
  const spaces = judgedSpaces(site);
  // Footprints count too: a probe may have been held against a wall that is drawn a little out.
  const decks = vessel.decks.map((deck) => ({ deck, parts: judgedParts(areaIn(deck), deck) }));
  return (at) => {
    const over = (places: Polygon[]) => distanceTo(places, flat(at)) <= NEAR_M;
    const between = (z0: number, z1: number) => at[2] >= z0 - NEAR_M && at[2] <= z1 + NEAR_M;
    const on = decks.filter(({ deck }) => between(deck.z, headLevelOf(deck, personHeightM)) && over([deck]));
    for (const tier of TIERS) {
      const deck = on.find(({ parts }) =>
        parts.some((part) => part.tier === tier && over(part.places)),
      )?.deck;
      const space = spaces.find(
        (each) => each.tier === tier && between(each.z0, each.z1) && over(each.places),
      );
      // The room under a closed roof does not answer for a reading taken on the roof.
      const inSpace = space && (on.length === 0 || (at[2] >= space.z0 && at[2] <= space.z1));
      if (deck || inSpace) return { access: tier, name: space?.name, deckId: deck?.id };
    }
    const barred = vessel.structures.some(
      (each) =>
        (usageOf(each) === "permit" || each.nobody?.length) &&
        between(each.bottomZ, each.topZ + personHeightM) &&
        over([{ outline: each.outline, holes: [] }]),
    );
    if (on.length > 0 || barred) return { access: "none" };
    return { access: vessel.decks.some((deck) => deck.z < at[2] && over([deck])) ? "aloft" : "general" };
  };
}

/** A reading over its place's limit is a violation. One that is higher than predicted is a finding anywhere. */
export function surveyFindings(site: Site): Finding[] {
  const readings = compareReadings(site);
  if (readings.length === 0) return [];
  const settingAt = settingFinder(site);
  return readings.flatMap((reading): Finding[] => {
    const { id, at, mWcm2, predictedMWcm2, higher } = reading;
    const tier = tierPassedBy(reading, site);
    if (!tier && !higher) return [];
    const { access, name, deckId } = settingAt(at);
    const violation = tier !== undefined && access !== "aloft" && admits(access, tier);
    if (!violation && !higher && access !== "aloft") return [];
    const faults = [
      higher && `higher than the ${formatDensity(predictedMWcm2)} predicted`,
      tier &&
        `over the ${LIMIT_NAMES[tier]}${access === "aloft" ? ", above head height" : name ? ` at ${name}` : ""}`,
    ];
    const advice = [
      higher
        ? "Go by the meter there, and look for a reflection, a missing transmitter or a wrong figure."
        : "Keep people away from it.",
      tier &&
        isOver(reading, site, tier).includes(false) &&
        "The lowest limit aboard is used: say what was transmitting.",
    ];
    return [
      {
        code: higher ? "reading-higher" : "reading-over",
        severity: violation ? "violation" : "warning",
        message: `Survey reading ${id}, ${formatDensity(mWcm2)}, is ${faults.filter(Boolean).join(" and ")}. ${advice.filter(Boolean).join(" ")}`,
        at,
        deckId,
        readingId: id,
      },
    ];
  });
}
