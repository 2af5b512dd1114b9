import { antennaNames } from "../../exposure/describe.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { subtract, toRad } from "../../geometry/frame.ts";
import { safeDistance, say, someOf } from "../../language/message.ts";
import { modelDish } from "../../rf/dish.ts";
import { METRES_PER } from "../../rf/units.ts";
import { isDish, pointingOf, type DishAntenna } from "../../site/antenna.ts";
import { nameOf } from "../../site/site.ts";
import { rollingDish } from "../dip.ts";
import { clearanceOf, degrees, densityOf, lengthOf, linesOf, type Line } from "../text.ts";
import type { WorstPlace } from "../worst-places.ts";
import { heightStep, rollStep, weatherStep } from "./danger-steps.ts";
import type { BeamPlace } from "./beam-place.ts";
import { exampleDishes, lowAim } from "./example-dish.ts";
import { alongBeam, around, besideBeam, nameTag, outboardDeg } from "./framing.ts";
import { guessNotes, type Picture, type Step, type Subject } from "./step.ts";

/** One dish and its beam, seen from the side for `rangeM` of its length. */
function beamPicture(dish: DishAntenna, bearingDeg: number, rangeM: number, downDeg = 14): Picture {
  const aim = lowAim(dish, bearingDeg) ?? pointingOf(dish);
  const points = [...around(dish.position, 0.09 * rangeM + 1), alongBeam(dish, aim, rangeM)];
  return {
    layers: ["beams"],
    tags: [nameTag(dish)],
    antennaId: dish.id,
    antennaIds: [dish.id],
    aim,
    frame: { points, from: besideBeam(aim, downDeg) },
  };
}

function regionsStep(dish: DishAntenna, { site, units }: Subject): Step {
  const model = modelDish(dish);
  const reachM = reachOf(dish, site).general;
  const outTo = (metres: number) => say("beam.outTo", { distance: lengthOf(metres, units) });
  const upTo = (mWcm2: number) => say("beam.upTo", { figure: densityOf(mWcm2, units) });
  const antenna = nameOf(dish);
  return {
    key: "regions",
    title: say("beam.title"),
    lines: [
      reachM > 0
        ? say("beam.reach", { antenna, distance: safeDistance(reachM, units) })
        : say("beam.under", { antenna }),
    ],
    notes: guessNotes(dish),
    cards: [
      { heading: say("beam.surface"), lines: [upTo(model.surfaceMWcm2)] },
      { heading: say("beam.near"), lines: [upTo(model.nearFieldMWcm2), outTo(model.nearFieldExtentM)] },
      { heading: say("beam.transition"), lines: [say("beam.weaker"), outTo(model.farFieldStartM)] },
      { heading: say("beam.far"), lines: [upTo(model.farFieldMWcm2)] },
    ],
    shows: beamPicture(dish, outboardDeg(dish, site), 1.3 * Math.max(model.farFieldStartM, reachM)),
  };
}

function elevationStep(dish: DishAntenna, dishes: DishAntenna[], { site, units }: Subject): Step {
  const deg = dish.minElevationDeg;
  const runM = units.length === "m" ? 10 : 30 * METRES_PER.ft;
  const rise = clearanceOf(runM * Math.tan(toRad(deg)), units);
  const rangeM = 16 + 10 * dish.diameterM;
  const bearingDeg = outboardDeg(dish, site);
  const aim = lowAim(dish, bearingDeg) ?? pointingOf(dish);
  const levelEnd = alongBeam(dish, { ...aim, elevationDeg: 0 }, rangeM);
  const lower = dishes.filter(({ minElevationDeg }) => minElevationDeg < deg).map(({ id }) => id);
  const [antenna, angle] = [nameOf(dish), degrees(deg)];
  return {
    key: "elevation",
    title: deg > 0 ? say("elevation.title", { angle }) : say("elevation.lowTitle"),
    lines: linesOf<Line>(
      say(deg > 0 ? "elevation.stops" : "elevation.low", { antenna, angle }),
      deg > 0 && deg < 90 && say("elevation.rises", { rise, run: lengthOf(runM, units, 0) }),
      deg > 0 && say("elevation.warning"),
      lower.length > 0 && { text: say("elevation.lower"), names: someOf(antennaNames(lower, site), 4) },
    ),
    notes: guessNotes(dish),
    shows: {
      ...beamPicture(dish, bearingDeg, rangeM, 4),
      dashedLine: [dish.position, levelEnd],
      tags: [
        nameTag(dish),
        { at: alongBeam(dish, aim, 0.85 * rangeM), text: say("elevation.beam", { angle: degrees(+aim.elevationDeg.toFixed(1)) }), side: "above" },
        { at: levelEnd, text: say("elevation.horizon"), side: "below" },
      ],
    },
  };
}

const awayM = ({ feet, antenna }: WorstPlace): number => Math.hypot(...subtract(feet, antenna.position));

/** The steps about beams, which a ship with no transmitting dish does without. */
export function beamSteps(
  subject: Subject,
  places: WorstPlace[],
): Record<"regions" | "aiming" | "weather", Step[]> {
  const dishes = exampleDishes(subject);
  const dish = rollingDish(subject, places);
  if (!dish) return { regions: [], aiming: [], weather: [] };
  const [worst, ...others] = places.filter(
    (place): place is BeamPlace => isDish(place.antenna) && place.share.pointing !== undefined,
  );
  const high = [...others.sort((a, b) => awayM(a) - awayM(b)), ...(worst ? [worst] : [])].find(
    ({ zone, deck, antenna, share }) =>
      zone && share.generalRatio > 1 && deck.z + subject.site.personHeightM >= antenna.position[2],
  );
  return {
    regions: [regionsStep(dishes[0] ?? dish, subject)],
    aiming: [
      elevationStep(dish, dishes, subject),
      rollStep(dish, worst, subject),
      ...(high ? [heightStep(high, subject)] : []),
    ],
    weather: [weatherStep(dishes[0] ?? dish, subject)],
  };
}
