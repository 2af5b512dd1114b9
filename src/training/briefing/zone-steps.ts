import { antennaNames, listed } from "../../exposure/describe.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { overlaps } from "../../geometry/clip.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { boundsOf, distanceTo } from "../../geometry/polygon.ts";
import { TIERS } from "../../rf/limits.ts";
import { formatArea } from "../../rf/units.ts";
import { SIGN_LEVELS } from "../../site/marking.ts";
import { SIGN_LOOKS, signName, tierOfSign, ZONE_RULES } from "../../marking/describe.ts";
import type { RestrictionZone } from "../../marking/restriction-zones.ts";
import { SIGN_RULES } from "../wording.ts";
import { around, deckBounds, fromQuarter, isCovered, nameTag, wholeShip } from "./framing.ts";
import { linesOf, type Step, type Subject } from "./step.ts";

/**
 * A zone goes by its limit and its place, never its number, which shifts as others come and go. One that has
 * moved or grown is a new step, and so is shown even if the old one was hidden.
 */
function keyOf({ tier, z, outline, areaM2 }: RestrictionZone): string {
  const { minX, minY, maxX, maxY } = boundsOf(outline);
  return `zone:${tier}:${[z, minX, minY, maxX, maxY, areaM2].map((figure) => +figure.toFixed(1)).join()}`;
}

/** To frame an antenna further off than this would make its zone too small to see. */
const CAUSE_IN_VIEW_M = 25;

const cornersOf = ({ outline, z }: RestrictionZone): Vec3[] => outline.map(([x, y]) => [x, y, z]);

function zoneStep(zone: RestrictionZone, { site, assessment, plan, units }: Subject): Step {
  const deck = assessment.decks.find(({ id }) => id === zone.deckId)!;
  const closed = zone.tier === "occupational" || deck.access === "none";
  const inner = closed
    ? []
    : plan.zones
        .filter(
          (other) => other.tier === "occupational" && other.deckId === deck.id && overlaps([other], [zone]),
        )
        .map(({ label }) => label);
  const exceeded = TIERS.filter(
    (tier) =>
      (tier === "general" || zone.tier === tier) &&
      deck.zones.some((computed) => computed.tier === tier && overlaps([computed], [zone])),
  ).at(-1);
  const area = formatArea(zone.areaM2, units);
  const causes =
    zone.antennaIds.length > 0 ? ` The RF comes from ${listed(antennaNames(zone.antennaIds, site))}.` : "";
  const { minX, minY, maxX, maxY } = boundsOf(zone.outline);
  const middle: Vec3 = [(minX + maxX) / 2, (minY + maxY) / 2, zone.z];
  const cause = site.antennas.find(
    ({ id, position: [x, y] }) => id === zone.antennaIds[0] && distanceTo([zone], [x, y]) <= CAUSE_IN_VIEW_M,
  );
  const ship = deckBounds(site);
  const toPort = minY > (ship.minY + ship.maxY) / 2;
  return {
    key: keyOf(zone),
    title: `Zone ${zone.label}: ${deck.name}`,
    lines: linesOf(
      `${ZONE_RULES[closed ? "occupational" : "general"]}.` +
        (inner.length > 0 ? ` Nobody may enter the red part, ${listed(inner)}.` : ""),
      exceeded
        ? `This area of ${area} can be over the ${LIMIT_NAMES[exceeded]}.${causes}`
        : `This area of ${area} is now predicted under the limits. The rule still holds.`,
      {
        needed: `It is not closed off yet. Obey the rule now. It will have the ${signName(zone.level)}.`,
        accepted: `Look for the ${signName(zone.level)}. Do not cross the barrier.`,
        covered: closed
          ? "The whole deck is closed while transmitting."
          : "The whole deck is closed to other people.",
      }[zone.status],
    ),
    shows: {
      layers: ["zones"],
      tags: cause && [nameTag(cause)],
      zoneLabels: [zone.label, ...inner],
      antennaIds: zone.antennaIds,
      deckId: isCovered(middle, site) ? deck.id : undefined,
      frame: {
        points: [...cornersOf(zone), ...around(middle, 5), ...(cause ? around(cause.position, 2) : [])],
        from: { azimuthDeg: toPort ? 255 : 105, elevationDeg: 48 },
      },
    },
  };
}

export function zoneSteps(subject: Subject): Step[] {
  const seen = new Map<string, number>();
  return subject.plan.zones.map((zone) => {
    const step = zoneStep(zone, subject);
    // Decks that overlap can give two zones the same place.
    const twins = seen.get(step.key) ?? 0;
    seen.set(step.key, twins + 1);
    return twins > 0 ? { ...step, key: `${step.key}:${twins}` } : step;
  });
}

const allSignsStep = (site: Subject["site"]): Step => ({
  key: "signs",
  title: "Know the signs",
  lines: [
    "This ship's plan has no signs on deck.",
    "You may see these signs on antennas and on other ships. Obey them, with or without a border.",
  ],
  cards: SIGN_LEVELS.map((level) => ({
    tone: tierOfSign(level),
    sign: level,
    heading: SIGN_LOOKS[level].word,
    text: SIGN_RULES[level],
  })),
  shows: { layers: [], frame: wholeShip(site, 20) },
});

/** A step for each kind of sign in the ship's plan, or one on all the kinds if it has none. */
export function signSteps({ site, plan }: Subject): Step[] {
  if (plan.signs.length === 0) return [allSignsStep(site)];
  return SIGN_LEVELS.filter((level) => plan.signs.some((sign) => sign.level === level)).map((level) => {
    const signs = plan.signs.filter((sign) => sign.level === level);
    const points = signs.flatMap(({ at }) => around(at, 5));
    return {
      key: `sign:${level}`,
      title: `The ${signName(level)}`,
      lines: [
        SIGN_RULES[level],
        `Past this sign, you can be ${SIGN_LOOKS[level].meaning.toLowerCase()}.`,
        `This ship's plan has ${signs.length} of these signs.`,
      ],
      sign: signs.find(({ reason }) => reason === "approach") ?? signs[0],
      shows: { layers: ["zones"], signLevel: level, frame: fromQuarter(points, 45) },
    };
  });
}
