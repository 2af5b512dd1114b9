import { around } from "../../../training/briefing/framing.ts";
import type { Picture } from "../../../training/briefing/step.ts";
import { isMuted } from "../../../beam/beam-floor.ts";
import { reachOf } from "../../../exposure/emitter.ts";
import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import { directionOf } from "../../../geometry/frame.ts";
import { boundsOf } from "../../../geometry/polygon.ts";
import { TIERS } from "../../../rf/limits.ts";
import { isDish, pointingOf, type Antenna } from "../../../site/antenna.ts";
import { isSummed } from "../../../site/roles.ts";
import type { Site } from "../../../site/site.ts";
import { PlanCanvas } from "../../shared/plan/plan-canvas.tsx";
import { ShipPlan } from "../../shared/plan/ship-plan.tsx";
import type { Scenery } from "./scenery.ts";

/** A plan any closer than this shows too little of the ship to be recognised. */
const LEAST_RADIUS_M = 10;

/** From above, how far an antenna is over each limit: along a dish's aim, or all round. */
function Reach({ antenna, site }: { antenna: Antenna; site: Site }) {
  if (isDish(antenna) && isMuted(antenna, pointingOf(antenna))) return null;
  if (!isSummed(antenna)) return null;
  const [x, y] = antenna.position;
  const reachM = reachOf(antenna, site);
  return TIERS.map((tier) => {
    const { colour } = HAZARD_LOOKS[tier];
    if (!isDish(antenna))
      return <circle key={tier} cx={x} cy={y} r={reachM[tier]} fill={colour} opacity={0.6} />;
    const [dx, dy] = directionOf(pointingOf(antenna)).map((part) => part * reachM[tier]);
    return <path key={tier} d={`M${x} ${y}l${dx} ${dy}`} stroke={colour} strokeWidth={14} />;
  });
}

/** A step's picture as a flat drawing, which needs no WebGL. */
export function StepPlan({ scenery, picture }: { scenery: Scenery; picture: Picture }) {
  const { site, assessment, layers } = scenery;
  const subject = picture.frame?.points ?? site.vessel.decks.flatMap(({ outline }) => outline);
  const bounds = boundsOf([...subject, ...around([subject[0]![0], subject[0]![1], 0], LEAST_RADIUS_M)]);
  return (
    <PlanCanvas label="Deck plan" bounds={bounds} fitKey={picture}>
      <ShipPlan {...scenery} assessment={layers.zones ? assessment : undefined}>
        {layers.beams &&
          site.antennas.map((antenna) => <Reach key={antenna.id} antenna={antenna} site={site} />)}
      </ShipPlan>
    </PlanCanvas>
  );
}
