import { antennaNames, counted, listed } from "../../exposure/describe.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { overlaps } from "../../geometry/clip.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { boundsOf, contains, distanceTo } from "../../geometry/polygon.ts";
import { TIERS } from "../../rf/limits.ts";
import { formatArea } from "../../rf/units.ts";
import { SIGN_LEVELS } from "../../site/marking.ts";
import { SIGN_LOOKS, ZONE_RULES } from "../../marking/describe.ts";
import { STEP_M, type RestrictionZone } from "../../marking/restriction-zones.ts";
import { around, deckBounds, fromQuarter, wholeShip } from "./framing.ts";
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
  const causes = zone.antennaIds.length > 0 ? `, from ${listed(antennaNames(zone.antennaIds, site))}` : "";
  const { minX, minY, maxX, maxY } = boundsOf(zone.outline);
  const middle: Vec3 = [(minX + maxX) / 2, (minY + maxY) / 2, zone.z];
  const cause = site.antennas.find(
    ({ id, position: [x, y] }) => id === zone.antennaIds[0] && distanceTo([zone], [x, y]) <= CAUSE_IN_VIEW_M,
  );
  const covered = site.vessel.decks.some(
    (other) => other.z > zone.z + STEP_M && contains([other], [middle[0], middle[1]]),
  );
  const ship = deckBounds(site);
  const toPort = minY > (ship.minY + ship.maxY) / 2;
  return {
    key: keyOf(zone),
    title: `Zone ${zone.label}: ${deck.name}`,
    lines: linesOf(
      `${ZONE_RULES[closed ? "occupational" : "general"]}.` +
        (inner.length > 0 ? ` Even they must keep out of ${listed(inner)}, inside it.` : ""),
      exceeded
        ? `In these ${area}, exposure may exceed the ${LIMIT_NAMES[exceeded]}${causes}.`
        : `These ${area} are not now predicted over a limit, but the restriction stands.`,
      {
        needed: "It is still to be closed off. The rule holds even with no barrier.",
        accepted: "This restriction is in the ship's plan. Obey its signs and barriers.",
        covered: closed
          ? "The whole deck is closed while transmitting."
          : "The whole deck is closed to others.",
      }[zone.status],
    ),
    shows: {
      layers: ["zones", "labels"],
      zoneLabels: [zone.label, ...inner],
      antennaIds: zone.antennaIds,
      deckId: covered ? deck.id : undefined,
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

const SIGN_COLOURS = { notice: "blue", caution: "yellow", warning: "orange" };
const SIGN_RULES = {
  notice: "Passengers and untrained crew stay out of the zones it marks.",
  caution: "Nobody enters the zones it marks until the transmitters are off.",
  warning: "Nobody enters the zones it marks until the transmitters are off, locked out and tagged.",
};

const coloursStep = (site: Subject["site"]): Step => ({
  key: "signs",
  title: "Know the signs",
  lines: [
    "This ship's plan has no signs on deck.",
    "You may meet these on antennas and on other ships. Obey them.",
  ],
  cards: SIGN_LEVELS.map((tone) => ({
    tone,
    heading: SIGN_LOOKS[tone].word,
    text: SIGN_LOOKS[tone].meaning,
  })),
  shows: { layers: [], frame: wholeShip(site, 20) },
});

/** A step for each kind of sign in the ship's plan, or one on the colours if it has none. */
export function signSteps({ site, plan }: Subject): Step[] {
  if (plan.signs.length === 0) return [coloursStep(site)];
  return SIGN_LEVELS.filter((level) => plan.signs.some((sign) => sign.level === level)).map((level) => {
    const signs = plan.signs.filter((sign) => sign.level === level);
    const { word, meaning } = SIGN_LOOKS[level];
    const points = signs.flatMap(({ at }) => around(at, 5));
    return {
      key: `sign:${level}`,
      title: `The ${SIGN_COLOURS[level]} ${word} sign`,
      lines: [
        `It means: ${meaning.toLowerCase()}.`,
        SIGN_RULES[level],
        `This ship's plan has ${counted(signs.length, "such sign")}.`,
      ],
      sign: signs.find(({ reason }) => reason === "approach") ?? signs[0],
      shows: { layers: ["zones"], signLevel: level, frame: fromQuarter(points, 45) },
    };
  });
}
