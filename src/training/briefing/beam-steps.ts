import { beamFloor } from "../../beam/beam-floor.ts";
import { antennaNames, listed } from "../../exposure/describe.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { pointingAlong, subtract, toRad, wrapDeg, type Vec3 } from "../../geometry/frame.ts";
import { modelDish } from "../../rf/dish.ts";
import { formatDensity, formatLength, formatSafeDistance, METRES_PER, roundDown } from "../../rf/units.ts";
import { MIN_ELEVATION_DEG, pointingOf, type DishAntenna } from "../../site/antenna.ts";
import { nameOf, type Site } from "../../site/site.ts";
import { exampleDishes, lowAim } from "./example-dish.ts";
import { alongBeam, around, besideBeam, deckBounds, nameTag } from "./framing.ts";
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

/** Toward the nearer end of the ship, where less is in the beam's way. */
function outboardDeg({ position }: DishAntenna, site: Site): number {
  const { minX, maxX } = deckBounds(site);
  return position[0] < (minX + maxX) / 2 ? 180 : 0;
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
      "It is narrow, like a searchlight, and weakens only slowly.",
      reachM > 0
        ? `The beam of ${nameOf(dish)} is over the public limit for ${formatSafeDistance(reachM, units)}${ifGuessed(dish)}.`
        : `By itself, the beam of ${nameOf(dish)} is not predicted over the public limit${ifGuessed(dish)}.`,
    ],
    cards: [
      { heading: "Reflector", text: `At the dish\n${density(model.surfaceMWcm2)}` },
      { heading: "Near field", text: `Out to ${near}\n${density(model.nearFieldMWcm2)}` },
      { heading: "Transition", text: `Out to ${far}\nWeakening` },
      { heading: "Far field", text: `Spreading out\n${density(model.farFieldMWcm2)} or less` },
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
      `Most dishes stop transmitting below ${MIN_ELEVATION_DEG}°, so that their beams climb away.`,
      deg > 0
        ? `${nameOf(dish)} ${dish.guessed?.includes("minElevationDeg") ? "is guessed" : "is set"} to stop below ${deg}°: a rise of ${rise} ${units.length} in ${formatLength(runM, units, 0)}.`
        : `${nameOf(dish)} transmits down to ${deg}°: its beam need not rise at all.`,
      low.length > 0
        ? `Set lower than ${MIN_ELEVATION_DEG}° on this ship: ${listed(antennaNames(low, site))}.`
        : "That helps only people well below the dish, on a level ship.",
    ),
    shows: {
      ...beamPicture(dish, bearingDeg, rangeM, 4),
      layers: ["beams"],
      levelLine: [dish.position, levelEnd],
      tags: [
        nameTag(dish),
        { at: alongBeam(dish, aim, 0.85 * rangeM), text: `Beam, ${aim.elevationDeg}° up`, side: "above" },
        { at: levelEnd, text: "Level", side: "below" },
      ],
    },
  };
}

/** The lowest that a dish transmits against the deck, to the whole degree below. */
function lowestDeg(dish: DishAntenna, { motion }: Site): number {
  const degrees = beamFloor(dish, motion).flatMap((sector) => {
    const count = Math.ceil(sector.stopDeg - sector.startDeg);
    return Array.from({ length: count + 1 }, (_, i) =>
      sector.elevationDegAt(Math.min(sector.stopDeg, sector.startDeg + i)),
    );
  });
  return Math.floor(Math.min(...degrees) + 1e-6);
}

function rollStep(dish: DishAntenna, { site }: Subject): Step {
  const { rollDeg, pitchDeg } = site.motion;
  const moves = rollDeg > 0 || pitchDeg > 0;
  const deg = lowestDeg(dish, site);
  const { minY, maxY } = deckBounds(site);
  const [x, y, z] = dish.position;
  const widthM = maxY - minY;
  const picture = beamPicture(dish, y >= (minY + maxY) / 2 ? 90 : 270, widthM);
  const level = { azimuthDeg: picture.aim!.azimuthDeg, elevationDeg: 0 };
  const points = [-1, 1].flatMap((side): Vec3[] => [
    [x, (minY + maxY) / 2 + side * widthM, z + 0.25 * widthM],
    [x, (minY + maxY) / 2 + side * widthM, z - 0.6 * widthM],
  ]);
  const lowest = deg === 0 ? "deck level" : `${Math.abs(deg)}° ${deg < 0 ? "below" : "above"} deck level`;
  return {
    key: "roll",
    title: "The ship rolls; the beam does not",
    lines: linesOf(
      "The dish holds its aim while the deck tilts up toward the beam.",
      moves &&
        `With ${rollDeg}° of roll and ${pitchDeg}° of pitch, ${nameOf(dish)} can aim as low as ${lowest}.`,
      rollDeg === 0 &&
        "No roll was entered for this ship. At sea, more deck may be over a limit than is shown.",
    ),
    shows: {
      ...picture,
      layers: ["beams"],
      levelLine: [dish.position, alongBeam(dish, level, widthM)],
      tags: [
        nameTag(dish),
        { at: alongBeam(dish, level, 0.6 * widthM), text: "Parallel to the deck", side: "above" },
      ],
      attitude: moves ? "moving" : undefined,
      frame: { points, from: { azimuthDeg: outboardDeg(dish, site), elevationDeg: 9 } },
    },
  };
}

function heightStep(dishes: DishAntenna[], { site, assessment, units }: Subject): Step {
  const common = { key: "height", title: "Higher up, you can meet a beam" };
  const [pair] = dishes
    .flatMap((dish) =>
      assessment.decks.flatMap((deck) => {
        const aboveM = deck.z + site.personHeightM - dish.position[2];
        if (deck.access === "none" || !deck.worstAt || aboveM < 0) return [];
        const place: Vec3 = [deck.worstAt[0], deck.worstAt[1], deck.z];
        const caused = deck.zones.filter(({ antennaIds }) => antennaIds[0] === dish.id);
        const awayM = Math.hypot(...subtract(place, dish.position));
        return [{ dish, deck, aboveM, place, awayM, blameM2: caused.reduce((sum, z) => sum + z.areaM2, 0) }];
      }),
    )
    .sort((a, b) => b.blameM2 - a.blameM2 || a.awayM - b.awayM);
  const aloft = "A mast, a ladder or a crane can lift you into a beam.";
  if (!pair) {
    const dish = dishes[0]!;
    return {
      ...common,
      lines: [
        "On the decks in use, heads are lower than any transmitting dish's centre.",
        "That alone does not keep them out of a beam.",
        `${aloft} Ask before you climb.`,
      ],
      shows: {
        ...beamPicture(dish, 180 - outboardDeg(dish, site), 40, 25),
        layers: ["beams"],
        tags: [nameTag(dish)],
      },
    };
  }
  const { dish, deck, aboveM, place, awayM } = pair;
  const tier = deck.areaOverOccupationalM2 > 0 ? "occupational" : "general";
  const bearingDeg = wrapDeg(pointingAlong(subtract(place, dish.position)).azimuthDeg);
  const picture = beamPicture(dish, bearingDeg, awayM);
  const height = aboveM < 0.1 ? "level with" : `${formatLength(aboveM, units)} above`;
  return {
    ...common,
    lines: [
      `On ${deck.name}, a head can be ${height} the centre of ${nameOf(dish)}.`,
      deck.zones.length > 0
        ? `Exposure on that deck is predicted over the ${LIMIT_NAMES[tier]}.`
        : "Even so, no limit is predicted to be exceeded there.",
      aloft,
    ],
    shows: {
      ...picture,
      layers: ["beams"],
      person: place,
      tags: [nameTag(dish), { at: place, text: deck.name, side: "below" }],
      frame: {
        points: [...around(dish.position, 3), ...around(place, 4)],
        from: besideBeam({ azimuthDeg: bearingDeg, elevationDeg: 0 }, 22),
      },
    },
  };
}

/** The steps about beams, which a ship with no transmitting dish does without. */
export function beamSteps(subject: Subject): { regions: Step[]; aiming: Step[] } {
  const dishes = exampleDishes(subject);
  const [dish] = dishes;
  if (!dish) return { regions: [], aiming: [] };
  return {
    regions: [regionsStep(dish, subject)],
    aiming: [elevationStep(dish, dishes, subject), rollStep(dish, subject), heightStep(dishes, subject)],
  };
}
