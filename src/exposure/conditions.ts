import { flat } from "../geometry/frame.ts";
import { boundsMeet, boundsOf, distanceTo } from "../geometry/polygon.ts";
import { formatSafeDistance } from "../rf/units.ts";
import { isDish, kindOf } from "../site/antenna.ts";
import { surfaceAt } from "../site/mounting.ts";
import { judgedParts } from "../site/places.ts";
import { otherPlaces } from "../site/other-places.ts";
import { isDistressRadio } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";
import { DISTRESS_CALLS } from "../transmitters/amplifier.ts";
import type { Condition, DeckResult } from "./assessment.ts";
import { creditsOf } from "./credits.ts";
import { counted, listed } from "./describe.ts";
import { basisOf } from "./emitter.ts";
import { spaceAt } from "./judged-spaces.ts";
import { keepClearConditions, type Clearance } from "./keep-clear.ts";
import { structureConditions } from "./place-findings.ts";
import type { Shelter } from "./shelter.ts";

const KEPT = { occupational: "kept to trained crew", none: "closed" };

function deckConditions({ id: deckId, name, access, restrictions }: DeckResult): Condition[] {
  const whole: Condition[] =
    access === "general" ? [] : [{ code: "restricted-deck", message: `${name} is ${KEPT[access]}`, deckId }];
  const parts = (["none", "occupational"] as const).flatMap((kept): Condition[] => {
    const count = restrictions.filter((each) => each.access === kept).length;
    const message = `${counted(count, "zone")} of ${name} ${count === 1 ? "is" : "are"} ${KEPT[kept]}`;
    return count > 0 ? [{ code: "restricted-zone", message, deckId }] : [];
  });
  return [...whole, ...parts];
}

function* groupConditions({ antennas }: Site): Generator<Condition> {
  for (const group of new Set(antennas.flatMap(({ transmitGroup }) => transmitGroup ?? []))) {
    const members = antennas.filter(({ transmitGroup }) => transmitGroup === group);
    if (members.length < 2) continue;
    const but = members.some(isDistressRadio) ? ` (this does not delay ${DISTRESS_CALLS})` : "";
    const message = `${listed(members.map(nameOf), Infinity)} never transmit together${but}`;
    yield { code: "transmit-group", message, antennaId: members[0]!.id };
  }
}

/** One for all the whips whose pole, if they have one, passes people on a deck or a roof. */
function poleConditions(site: Site, decks: DeckResult[]): Condition[] {
  const poles = site.antennas.flatMap((antenna) => {
    const poleM = kindOf(antenna).law.poleM?.(antenna, basisOf(antenna, site));
    if (!poleM) return [];
    const foot = flat(antenna.position);
    const footZ = surfaceAt(site.vessel, foot, antenna.position[2]) ?? Infinity;
    const tops = otherPlaces(site, (bounds, _, z1) => z1 >= footZ && boundsMeet(bounds, boundsOf([foot])))
      .filter(({ kind, z }) => kind === "top" && z === footZ)
      .map(spaceAt);
    return [
      ...decks.filter(({ z }) => z === footZ).flatMap((deck) => judgedParts(deck.places, deck)),
      ...tops,
    ]
      .filter(({ tier, places }) => distanceTo(places, foot) < poleM[tier])
      .map(() => ({ antenna, reachM: poleM.general }));
  });
  if (poles.length === 0) return [];
  const names = listed([...new Set(poles.map(({ antenna }) => nameOf(antenna)))], Infinity);
  const reach = formatSafeDistance(Math.max(...poles.map(({ reachM }) => reachM)));
  return [
    {
      code: "whip-pole",
      message: `nobody stays within ${reach} of a metal pole that carries ${names}`,
      antennaId: poles[0]!.antenna.id,
    },
  ];
}

function shadowConditions(shelters: Shelter[]): Condition[] {
  const plates = shelters.map(({ plate }) => plate);
  if (plates.length === 0) return [];
  const { structureId, deckId } = plates[0]!;
  const names = [...new Set(plates.map(({ name }) => name))];
  const message = `${listed(names, Infinity)} ${names.length === 1 ? "stays" : "stay"} unbroken metal plate`;
  return [{ code: "shadow", message, structureId, deckId }];
}

const USUAL_ELEVATION_DEG = 5;
const FEW_DISHES = 2;

/** Many dishes with the usual minimum elevation share one condition. */
function withOneUsualElevation(conditions: Condition[], { antennas }: Site): Condition[] {
  const dishes = antennas.filter(isDish);
  const usual = dishes.filter(({ minElevationDeg }) => minElevationDeg === USUAL_ELEVATION_DEG);
  const [first, ...rest] = conditions.filter(
    ({ code, antennaId }) => code === "minimum-elevation" && usual.some(({ id }) => id === antennaId),
  );
  if (rest.length < FEW_DISHES) return conditions;
  const message =
    usual.length === dishes.length
      ? `no dish transmits below ${USUAL_ELEVATION_DEG}°`
      : `${listed(usual.map(nameOf), Infinity)} never transmit below ${USUAL_ELEVATION_DEG}°`;
  return conditions.flatMap((each) =>
    each === first ? { ...each, message } : rest.includes(each) ? [] : each,
  );
}

/**
 * Every credit that a verdict takes. First come those that somebody must keep up or that are unlikely, and last
 * the restrictions on decks that would comply without them.
 */
export function conditionsOf(
  site: Site,
  decks: DeckResult[],
  clearances: Clearance[],
  shelters: Shelter[],
): Condition[] {
  const credits = site.antennas.flatMap((antenna) =>
    creditsOf(antenna).map(({ code, message, query, dutyCycle }) => ({
      important:
        code === "no-transmit-zone" ||
        query !== undefined ||
        (code === "duty-cycle" && isDistressRadio(antenna)),
      condition: { code, message, antennaId: antenna.id, ...(dutyCycle !== undefined && { dutyCycle }) },
    })),
  );
  const ofAntennas = (important: boolean) =>
    credits.filter((credit) => credit.important === important).map(({ condition }) => condition);
  const ofDecks = (exposed: boolean) =>
    decks.filter(({ zones }) => zones.length > 0 === exposed).flatMap(deckConditions);
  return [
    ...ofAntennas(true),
    ...ofDecks(true),
    ...clearances.flatMap(keepClearConditions),
    ...shadowConditions(shelters),
    ...groupConditions(site),
    ...withOneUsualElevation(ofAntennas(false), site),
    ...poleConditions(site, decks),
    ...structureConditions(site, shelters),
    ...ofDecks(false),
  ];
}
