import { antennaNames } from "../../exposure/describe.ts";
import { overlaps } from "../../geometry/clip.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { boundsOf, distanceTo } from "../../geometry/polygon.ts";
import { say, someOf } from "../../language/message.ts";
import { TIERS } from "../../rf/limits.ts";
import { SIGN_LEVELS } from "../../site/marking.ts";
import { tierOfSign } from "../../marking/describe.ts";
import type { RestrictionZone } from "../../marking/restriction-zones.ts";
import type { PlannedSign } from "../../marking/sign-plan.ts";
import { zoneStaysOpen } from "../rules/place-rules.ts";
import { areaFigure, LIMIT_CHOICE, linesOf, SIGN_MEANINGS, WHO_MAY_ENTER } from "../text.ts";
import { around, deckBounds, fromQuarter, isCovered, nameTag, wholeShip } from "./framing.ts";
import type { Card, Step, Subject } from "./step.ts";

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
  const area = areaFigure(zone.areaM2, units);
  const extent = exceeded
    ? say("zone.area", { area, limit: LIMIT_CHOICE[exceeded] })
    : say("zone.areaUnder", { area });
  const antennas = someOf(antennaNames(zone.antennaIds, site), 3);
  const { minX, minY, maxX, maxY } = boundsOf(zone.outline);
  const middle: Vec3 = [(minX + maxX) / 2, (minY + maxY) / 2, zone.z];
  const cause = site.antennas.find(
    ({ id, position: [x, y] }) => id === zone.antennaIds[0] && distanceTo([zone], [x, y]) <= CAUSE_IN_VIEW_M,
  );
  const ship = deckBounds(site);
  const toPort = minY > (ship.minY + ship.maxY) / 2;
  return {
    key: keyOf(zone),
    title: say("zone.title", { zone: zone.label, deck: deck.name }),
    lines: zoneStaysOpen(zone, site)
      ? linesOf(
          say("zone.staysOpen"),
          exceeded && say("sign.askBeforeStaying"),
          exceeded && extent,
          exceeded && say("zone.correct"),
        )
      : linesOf(
          WHO_MAY_ENTER[closed ? "occupational" : "general"],
          inner.length > 0 && say("rule.redZone"),
          extent,
          say(`zone.${zone.status}`),
        ),
    notes: linesOf(antennas.length > 0 && say("zone.source", { antennas })),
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

const SIGN_CARDS = SIGN_LEVELS.map((level): Card => ({
  tone: tierOfSign(level),
  sign: level,
  heading: say(`common.${level}`),
  lines: [SIGN_MEANINGS[level]],
}));

export const allSignsStep = (site: Subject["site"]): Step => ({
  key: "signs",
  title: say("knowSigns.title"),
  lines: [say("knowSigns.obey"), say("brief.notTrained")],
  cards: SIGN_CARDS,
  shows: { layers: ["zones"], frame: wholeShip(site, 30) },
});

/** A step for each kind of sign in the ship's plan, or one on all the kinds if it has none. */
export function signSteps({ site, plan }: Subject): Step[] {
  if (plan.signs.length === 0) return [allSignsStep(site)];
  const open = plan.zones.filter((zone) => zoneStaysOpen(zone, site));
  // A sign at a zone that must stay open gives another rule, so it has a step of its own.
  const staysOpen = ({ zoneLabels }: PlannedSign) => open.some(({ label }) => zoneLabels.includes(label));
  return SIGN_LEVELS.flatMap((level) =>
    [false, true].flatMap((isOpen): Step[] => {
      const signs = plan.signs.filter((sign) => sign.level === level && staysOpen(sign) === isOpen);
      if (signs.length === 0) return [];
      const rule = isOpen ? [say("zone.staysOpen"), say("sign.neverWait")] : [SIGN_MEANINGS[level]];
      const points = signs.flatMap(({ at }) => around(at, 5));
      return [
        {
          key: `sign:${level}${isOpen ? ":open" : ""}`,
          title: say("knowSigns.one", { word: say(`common.${level}`) }),
          lines: [...rule, say("knowSigns.past", { level })],
          sign: signs.find(({ reason }) => reason === "approach") ?? signs[0],
          shows: { layers: ["zones"], signLevel: level, frame: fromQuarter(points, 45) },
        },
      ];
    }),
  );
}
