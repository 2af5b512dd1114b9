import { antennaNames, listed } from "../../exposure/describe.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { subtract, toRad } from "../../geometry/frame.ts";
import { modelDish } from "../../rf/dish.ts";
import { formatDensity, formatLength, formatSafeDistance, METRES_PER, roundDown } from "../../rf/units.ts";
import { isDish, MIN_ELEVATION_DEG, pointingOf, type DishAntenna } from "../../site/antenna.ts";
import { nameOf } from "../../site/site.ts";
import { rollingDish } from "../dip.ts";
import type { WorstPlace } from "../worst-places.ts";
import { heightStep, rollStep, weatherStep } from "./danger-steps.ts";
import type { BeamPlace } from "./beam-place.ts";
import { exampleDishes, lowAim } from "./example-dish.ts";
import { alongBeam, around, besideBeam, nameTag, outboardDeg } from "./framing.ts";
import { ifGuessed, linesOf, type Picture, type Step, type Subject } from "./step.ts";

/** One dish and its beam, seen from the side for `rangeM` of its length. */
function beamPicture(dish: DishAntenna, bearingDeg: number, rangeM: number, downDeg = 14): Picture {
  const aim = lowAim(dish, bearingDeg) ?? pointingOf(dish);
  const points = [...around(dish.position, 0.09 * rangeM + 1), alongBeam(dish, aim, rangeM)];
  return {
    layers: ["beams", "labels"],
    antennaId: dish.id,
    antennaIds: [dish.id],
    aim,
    frame: { points, from: besideBeam(aim, downDeg) },
  };
}

function regionsStep(dish: DishAntenna, { site, units }: Subject): Step {
  const model = modelDish(dish);
  const reachM = reachOf(dish, site).general;
  const [near, far] = [model.nearFieldExtentM, model.farFieldStartM].map((m) => formatLength(m, units));
  const density = (mWcm2: number) => formatDensity(mWcm2, units);
  return {
    key: "regions",
    title: "A beam has four regions",
    lines: [
      "A beam is narrow, like a searchlight. It stays strong for a long way.",
      reachM > 0
        ? `The beam of ${nameOf(dish)} is over the public limit for ${formatSafeDistance(reachM, units)}${ifGuessed(dish)}.`
        : `Alone, the beam of ${nameOf(dish)} is predicted under the public limit${ifGuessed(dish)}.`,
    ],
    cards: [
      { heading: "Reflector", text: `At the dish\n${density(model.surfaceMWcm2)}` },
      { heading: "Near field", text: `Out to ${near}\n${density(model.nearFieldMWcm2)}` },
      { heading: "Transition", text: `Out to ${far}\nGets weaker` },
      { heading: "Far field", text: `Gets wider\n${density(model.farFieldMWcm2)} or less` },
    ],
    shows: beamPicture(dish, outboardDeg(dish, site), 1.3 * Math.max(model.farFieldStartM, reachM)),
  };
}

function elevationStep(dish: DishAntenna, dishes: DishAntenna[], { site, units }: Subject): Step {
  const deg = dish.minElevationDeg;
  const runM = units.length === "m" ? 10 : 30 * METRES_PER.ft;
  const rise = roundDown((runM * Math.tan(toRad(deg))) / METRES_PER[units.length], 1);
  const rangeM = 16 + 10 * dish.diameterM;
  const bearingDeg = outboardDeg(dish, site);
  const aim = lowAim(dish, bearingDeg) ?? pointingOf(dish);
  const levelEnd = alongBeam(dish, { ...aim, elevationDeg: 0 }, rangeM);
  const low = dishes.filter(({ minElevationDeg }) => minElevationDeg < MIN_ELEVATION_DEG).map(({ id }) => id);
  return {
    key: "elevation",
    title: `Why ${MIN_ELEVATION_DEG}° above the horizon?`,
    lines: linesOf(
      `Most dishes stop transmitting below ${MIN_ELEVATION_DEG}°. So their beams go up, away from the deck.`,
      deg > 0
        ? `${nameOf(dish)} ${dish.guessed?.includes("minElevationDeg") ? "is guessed" : "is set"} to stop below ${deg}°. Its beam rises ${rise} ${units.length} in ${formatLength(runM, units, 0)}.`
        : `${nameOf(dish)} transmits down to ${deg}°. Its beam may not rise at all.`,
      low.length > 0
        ? `Set lower than ${MIN_ELEVATION_DEG}° on this ship: ${listed(antennaNames(low, site))}.`
        : "This helps only if you are far below the dish and the ship is level.",
    ),
    shows: {
      ...beamPicture(dish, bearingDeg, rangeM, 4),
      layers: ["beams"],
      dashedLine: [dish.position, levelEnd],
      tags: [
        nameTag(dish),
        { at: alongBeam(dish, aim, 0.85 * rangeM), text: `Beam, ${aim.elevationDeg}° up`, side: "above" },
        { at: levelEnd, text: "Level", side: "below" },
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
