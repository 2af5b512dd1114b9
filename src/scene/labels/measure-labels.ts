import { antennaNames } from "../../exposure/describe.ts";
import { HAZARD_LOOKS, LIMIT_NAMES, stateOf } from "../../exposure/hazard-state.ts";
import type { Clearance } from "../../exposure/head-clearance.ts";
import { stepped, subtract, type Vec3 } from "../../geometry/frame.ts";
import { degrees, describeElevation, describeLean } from "../../review/describe-worst-case.ts";
import { formatClearance, formatLength, formatPercent, type Units } from "../../rf/units.ts";
import { aimedClearances, angleOf, gapOf } from "../measures.ts";
import type { ViewProps } from "../view-props.ts";
import { LOOKS, outlineLook, type Label } from "./label.ts";

/** Points on a line, its middle first. */
const along = ([from, to]: Vec3[], shares = [0.5, 0.8, 0.2]): Vec3[] =>
  shares.map((share) => stepped(from!, subtract(to!, from!), share));

const aboveHeads = ({ metres }: Clearance, units: Units) => `${formatClearance(metres, units)} above heads`;

/** The least height of each beam over heads: as it is drawn, and at its lowest. */
export function clearanceLabels(view: ViewProps): Label[] {
  const { site, units } = view;
  const atSea =
    site.motion.rollDeg > 0 ? `Aimed low, at ${degrees(site.motion.rollDeg)} of roll:` : "Aimed low:";
  return aimedClearances(view).map(({ antennaId, aimed, lowest }) => ({
    key: `clearance ${antennaId}`,
    text: `${antennaNames([antennaId], site)[0]}, as aimed: ${aimed.metres > 0 ? aboveHeads(aimed, units) : `reaches ${aimed.deckName}`}`,
    detail:
      aimed.metres === 0
        ? undefined
        : lowest &&
          (lowest.metres > 0
            ? `${atSea} ${aboveHeads(lowest, units)}`
            : `${atSea} reaches ${lowest.deckName}`),
    look: aimed.metres > 0 ? LOOKS.measure : outlineLook(HAZARD_LOOKS.general),
    anchors: [...along(gapOf(aimed)), aimed.at],
  }));
}

/** The person of a worst case, then the angle of the beam and the horizon that it counts from. */
export function worstCaseLabels(view: ViewProps): Label[] {
  const { worstCase, site, units, stale } = view;
  if (!worstCase) return [];
  const { feet, reading, clearance, lean, inBeam } = worstCase;
  const state = stateOf({ general: reading.generalRatio, occupational: reading.occupationalRatio });
  const tier = state === "within" ? "general" : state;
  const motion = lean && describeLean(lean.attitude);
  const person: Label = clearance
    ? {
        key: "person",
        text: `Beam ${aboveHeads(clearance, units)}`,
        detail: motion ? `at ${motion}` : undefined,
        look: LOOKS.measure,
        anchors: along(gapOf(clearance)),
      }
    : {
        key: "person",
        text: inBeam ? "Person in the beam" : state === "within" ? "Person" : "Person over the limit",
        detail: `${formatPercent(reading[`${tier}Ratio`])} of the ${LIMIT_NAMES[tier]}`,
        look: outlineLook(HAZARD_LOOKS[state]),
        anchors: [stepped(feet, [0, 0, 1], site.personHeightM)],
      };
  const angle = angleOf(view);
  const angles = lean && angle;
  return [
    ...(stale ? [] : [person]),
    ...(angles
      ? [
          {
            key: "angle",
            text: `Beam ${describeElevation(lean.aim.elevationDeg)}`,
            look: LOOKS.name,
            anchors: [angle.arc[4]!, angle.arc.at(-1)!],
          },
          {
            key: "horizon",
            text: "Horizon",
            look: LOOKS.note,
            anchors: along(angle.horizon, [0.9, 0.6, 0.3]),
            minor: true,
          },
        ]
      : []),
  ];
}

export function rulerLabels({ ruler = [], units }: ViewProps): Label[] {
  const [from, to] = ruler;
  if (!from || !to) return [];
  const text = formatLength(Math.hypot(...subtract(to, from)), units);
  return [{ key: "ruler", text, look: LOOKS.measure, anchors: [...along(ruler), from, to] }];
}
