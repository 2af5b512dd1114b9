import { isMuted } from "../beam/beam-floor.ts";
import { flat, subtract, type Pointing, type Vec3 } from "../geometry/frame.ts";
import { contains, distanceTo, type Polygon } from "../geometry/polygon.ts";
import { limitsAt, perTier, TIERS, type PerTier, type Tier } from "../rf/limits.ts";
import { formatDensity, formatPercent } from "../rf/units.ts";
import { isDish, type DishAntenna } from "../site/antenna.ts";
import { usageOf } from "../site/looks.ts";
import { partName } from "../site/other-places.ts";
import { areaIn, headLevelOf, judgedParts } from "../site/places.ts";
import { NOISE_MWCM2, type Reading } from "../site/reading.ts";
import { nameOf, type Site } from "../site/site.ts";
import { admits, type Access } from "../site/vessel.ts";
import type { Finding } from "./assessment.ts";
import { limitsOf } from "./emitter.ts";
import { LIMIT_NAMES } from "./hazard-state.ts";
import { judgedSpaces } from "./judged-spaces.ts";
import { meterFor } from "./probe.ts";

/** A reading this near to a place, or to head height over it, counts as taken there. */
const NEAR_M = 0.5;
const STRICTEST_MHZ = 100;

export interface ComparedReading extends Reading {
  /** The density at the point, without the margin: the most that any pointing, or the commanded one, should give. */
  predictedMWcm2: number;
  higher: boolean;
  /** The dish was commanded to where it must be silent, and the meter heard it. */
  notMuted?: true;
}

/** What may have been transmitting: everything, unless the reading names antennas that are all still aboard. */
function sourcesOf({ antennaIds = [] }: Reading, { antennas }: Site) {
  const named = antennas.filter(({ id }) => antennaIds.includes(id));
  return named.length > 0 && named.length === new Set(antennaIds).size ? named : antennas;
}

/** What a dish gives at a point if it transmits at this pointing on a level ship, whatever should mute it. */
export function pointedMWcm2(site: Site, dish: DishAntenna, pointing: Pointing, at: Vec3): number {
  const live = { ...dish, pointing, noTransmitZones: [], minElevationDeg: -90 };
  return meterFor({ ...site, antennas: [live] }, "pointed").atPoint(at).mWcm2;
}

const commandedDish = ({ commanded }: Reading, { antennas }: Site): DishAntenna | undefined =>
  antennas.filter(isDish).find(({ id }) => id === commanded?.antennaId);

/** The dish counts as it was pointed. Anything else that may have been on counts at its worst. */
function compareCommanded(
  reading: Reading,
  dish: DishAntenna,
  pointing: Pointing,
  site: Site,
): ComparedReading {
  const { at, mWcm2, noiseMWcm2 = NOISE_MWCM2 } = reading;
  const muted = isMuted(dish, pointing);
  const antennas = sourcesOf(reading, site).filter((antenna) => antenna !== dish);
  const others = meterFor({ ...site, antennas }, "envelope").atPoint(at).mWcm2;
  const predictedMWcm2 = others + (muted ? 0 : pointedMWcm2(site, dish, pointing, at));
  const higher = mWcm2 > predictedMWcm2 + noiseMWcm2;
  return { ...reading, predictedMWcm2, higher, ...(muted && higher && { notMuted: true }) };
}

/** Follows "Survey reading M1, 0.3 mW/cm², ". */
export function describeNotMuted(reading: Reading, site: Site): string {
  const { azimuthDeg, elevationDeg } = reading.commanded!;
  return (
    `shows that ${nameOf(commandedDish(reading, site)!)} did not mute at bearing ${azimuthDeg}°, elevation ${elevationDeg}°. ` +
    "Keep it switched off until it is mended and measured again, then remove this reading."
  );
}

export function compareReadings(site: Site): ComparedReading[] {
  if (!site.readings?.length) return [];
  const all = meterFor(site, "envelope");
  return site.readings.map((reading) => {
    const dish = commandedDish(reading, site);
    if (dish && reading.commanded) return compareCommanded(reading, dish, reading.commanded, site);
    const antennas = sourcesOf(reading, site);
    const meter = antennas === site.antennas ? all : meterFor({ ...site, antennas }, "envelope");
    const predictedMWcm2 = meter.atPoint(reading.at).mWcm2;
    return { ...reading, predictedMWcm2, higher: reading.mWcm2 > predictedMWcm2 };
  });
}

/** A reading of antennas that have no limit of their own is held to the lowest that there is, that of VHF. */
function limitsFor(reading: Reading, site: Site, tier: Tier): number[] {
  const sources = sourcesOf(reading, site);
  const limits = sources.map((antenna) => limitsOf(antenna, site.standard)[tier]).filter(Number.isFinite);
  return limits.length > 0 || sources.length === 0 ? limits : [limitsAt(STRICTEST_MHZ, site.standard)[tier]];
}

/**
 * A reading as a share of each limit. A meter does not tell frequencies apart, so the lowest limit counts. Antennas
 * that were off are added: as measured at the same spot, or else as predicted.
 */
function ratiosOf(reading: Reading, site: Site): PerTier {
  const own = (one: Reading, tier: Tier) => one.mWcm2 / Math.min(...limitsFor(one, site, tier));
  if (sourcesOf(reading, site) === site.antennas) return perTier((tier) => own(reading, tier));
  const keyOf = (antenna: Site["antennas"][number]) => antenna.transmitGroup ?? antenna;
  const counted = new Set(sourcesOf(reading, site).map(keyOf));
  const parts = [reading];
  // A dish that was commanded aside, or muted, says nothing of what it can add.
  const beside = site.readings!.filter(
    ({ at, commanded }) => !commanded && Math.hypot(...subtract(at, reading.at)) <= NEAR_M,
  );
  for (const other of beside.sort((a, b) => own(b, "general") - own(a, "general"))) {
    const keys = sourcesOf(other, site).map(keyOf);
    if (keys.some((key) => counted.has(key))) continue;
    parts.push(other);
    for (const key of keys) counted.add(key);
  }
  const antennas = site.antennas.filter((antenna) => !counted.has(keyOf(antenna)));
  const rest = meterFor({ ...site, antennas }, "envelope").atPoint(reading.at);
  return perTier((tier) => parts.reduce((sum, part) => sum + own(part, tier), rest[`${tier}Ratio`]));
}

/** The highest limit that a reading is over. */
export function tierPassedBy(reading: Reading, site: Site): Tier | undefined {
  const ratios = ratiosOf(reading, site);
  return TIERS.findLast((tier) => ratios[tier] > 1);
}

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
    const around = vessel.structures.filter(
      (each) =>
        between(each.bottomZ, each.topZ + personHeightM) && over([{ outline: each.outline, holes: [] }]),
    );
    const barred = around.some(
      (each) => usageOf(each) === "permit" || each.nobody?.includes(at[2] < each.topZ ? "inside" : "top"),
    );
    // Solid walls are a claim that the meter outranks.
    const room = around.find(
      (each) => at[2] < each.topZ && contains([{ outline: each.outline, holes: [] }], flat(at)),
    );
    if (room && !barred && !on.some(({ deck }) => deck.indoors))
      return { access: "general", name: partName(room, "inside") };
    if (on.length > 0 || barred) return { access: "none" };
    return { access: vessel.decks.some((deck) => deck.z < at[2] && over([deck])) ? "aloft" : "general" };
  };
}

/** The highest share of its own place's limit that any reading shows. */
export function worstReadingRatio(site: Site): number {
  if (!site.readings?.length) return 0;
  const settingAt = settingFinder(site);
  return site.readings.reduce((worst, reading) => {
    const { access } = settingAt(reading.at);
    return access === "none" || access === "aloft" ? worst : Math.max(worst, ratiosOf(reading, site)[access]);
  }, 0);
}

/** A reading over its place's limit is a violation, as is a failure to mute. One that is higher than predicted is a finding anywhere. */
export function surveyFindings(site: Site): Finding[] {
  const readings = compareReadings(site);
  if (readings.length === 0) return [];
  const settingAt = settingFinder(site);
  return readings.flatMap((reading): Finding[] => {
    const { id, at, mWcm2, predictedMWcm2, higher } = reading;
    const tier = tierPassedBy(reading, site);
    if (!tier && !higher) return [];
    const { access, name, deckId } = settingAt(at);
    if (reading.notMuted) {
      const message = `Survey reading ${id}, ${formatDensity(mWcm2)}, ${describeNotMuted(reading, site)}`;
      return [{ code: "not-muted", severity: "violation", message, at, deckId, readingId: id }];
    }
    const violation = tier !== undefined && access !== "aloft" && admits(access, tier);
    if (!violation && !higher && access !== "aloft") return [];
    const faults = [
      higher && `higher than the ${formatDensity(predictedMWcm2)} predicted`,
      tier &&
        `over the ${LIMIT_NAMES[tier]}${access === "aloft" ? ", above head height" : name ? ` at ${name}` : ""}`,
    ];
    const passed = tier ? limitsFor(reading, site, tier).map((limit) => mWcm2 > limit) : [];
    const advice = [
      tier &&
        !passed.includes(true) &&
        `With the antennas that were off, it comes to ${formatPercent(ratiosOf(reading, site)[tier])}.`,
      higher
        ? "Trust the meter there, and look for a reflection, a missing transmitter or a wrong figure."
        : "Keep people away from it.",
      passed.includes(true) &&
        passed.includes(false) &&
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
