import { placesTable, type PlaceRow } from "../../aloft/describe.ts";
import { meterFor } from "../../exposure/probe.ts";
import { flat, subtract, type Vec3 } from "../../geometry/frame.ts";
import { boundsOf } from "../../geometry/polygon.ts";
import { say } from "../../language/message.ts";
import { isDish, radomeDiameterOf } from "../../site/antenna.ts";
import { usageOf } from "../../site/looks.ts";
import { surfaceAt } from "../../site/mounting.ts";
import { transmits } from "../../site/roles.ts";
import { nameOf, type Site } from "../../site/site.ts";
import { aimedAt } from "./danger-steps.ts";
import { around, fromQuarter, nameTag } from "./framing.ts";
import type { Card, Picture, Step, Subject } from "./step.ts";

const MOST_PLACES = 3;
/** Someone whose feet are this far above what is under them is seen to be aloft. */
const ALOFT_M = 1.5;
/** From a mast or an antenna to the person who climbs beside it. */
const BESIDE_M = 0.5;

/** A dish further off than this is left out of the picture, so that the climber is large. */
const DISH_IN_VIEW_M = 8;

const cardOf = ({ place, isolation }: PlaceRow): Card => ({
  heading: place.name,
  lines: [
    !isolation
      ? say("aloft.noList")
      : isolation.isolate.length > 0
        ? say("aloft.switchOff", { count: isolation.isolate.length })
        : say("aloft.none"),
  ],
});

/** A card for each saved place that the step shows. An isolation can take a second. */
export const aloftCards = (site: Site): Card[] =>
  placesTable({ ...site, workPlaces: site.workPlaces?.slice(0, MOST_PLACES) }).map(cardOf);

interface Climber {
  feet: Vec3;
  name?: string;
}

/** The level on which a ladder up to a point would stand. Masts and funnels are climbed, and are not stood on. */
function levelUnder(at: Vec3, { vessel }: Site): number | undefined {
  const structures = vessel.structures.filter((each) => usageOf(each) !== "permit");
  return surfaceAt({ ...vessel, structures }, flat(at), at[2]);
}

/** Someone at the first saved place that is aloft, or else high on a mast, or else on a ladder beside an antenna. */
function climberOn(site: Site): Climber {
  const { workPlaces = [], personHeightM, vessel } = site;
  const saved = workPlaces
    .slice(0, MOST_PLACES)
    .map(({ at, to = at, name }): Climber => ({ name, feet: [to[0], to[1], to[2] - personHeightM / 2] }));
  const masts = vessel.structures
    .filter((each) => usageOf(each) === "permit")
    .sort((a, b) => Number(b.look === "mast") - Number(a.look === "mast") || b.topZ - a.topZ)
    .map((mast): Climber => {
      const { minX, maxX, minY } = boundsOf(mast.outline);
      return { name: nameOf(mast), feet: [(minX + maxX) / 2, minY - BESIDE_M, mast.topZ - personHeightM] };
    });
  const found = [...saved, ...masts].find(({ feet }) => feet[2] - (levelUnder(feet, site) ?? Infinity) >= ALOFT_M);
  if (found) return found;
  const antenna = site.antennas.filter(transmits).reduce((a, b) => (b.position[2] > a.position[2] ? b : a));
  const [x, y, z] = antenna.position;
  const beside: Vec3 = [x + (isDish(antenna) ? radomeDiameterOf(antenna) / 2 : 0) + 2 * BESIDE_M, y, z];
  const lowestZ = (levelUnder(beside, site) ?? -Infinity) + ALOFT_M;
  return { feet: [beside[0], y, Math.max(z - personHeightM / 2, lowestZ)] };
}

/** A worker on a ladder, with the beam of a dish that can put them over a limit, or else the nearest antenna. */
function aloftPicture(site: Site): Picture {
  const { feet, name } = climberOn(site);
  const [x, y, z] = feet;
  const chest: Vec3 = [x, y, z + site.personHeightM / 2];
  const foot: Vec3 = [x, y, levelUnder(feet, site) ?? z - 2 * ALOFT_M];
  const ladder: Picture["ladder"] = [foot, [x, y, z + site.personHeightM]];
  const tags = name ? [{ at: chest, text: name, side: "beside" as const }] : [];
  for (const { antennaId, pointing, generalRatio } of meterFor(site, "envelope").atPoint(chest).shares) {
    const dish = site.antennas.filter(isDish).find(({ id }) => id === antennaId);
    if (!dish || !pointing || generalRatio <= 1) continue;
    // The ship stays level wherever the dish can reach the place without its help.
    const level =
      meterFor({ ...site, antennas: [{ ...dish, pointing }] }, "pointed").atPoint(chest).generalRatio > 1;
    const picture = aimedAt(feet, dish, pointing, site, DISH_IN_VIEW_M);
    return {
      ...picture,
      ...(level && { aim: pointing, attitude: undefined }),
      ladder,
      tags: [...picture.tags!, ...tags],
    };
  }
  const near = site.antennas.find(
    (each) => transmits(each) && Math.hypot(...subtract(each.position, chest)) < 4,
  );
  return {
    layers: ["beams"],
    antennaIds: near ? [near.id] : [],
    person: feet,
    ladder,
    tags: [...(near ? [nameTag(near)] : []), ...tags],
    frame: fromQuarter(around(feet, 4), 10),
  };
}

export function aloftStep({ site, aloft }: Subject): Step {
  return {
    key: "aloft",
    title: say("aloft.title"),
    lines: [say("aloft.danger"), say("aloft.ask")],
    cards: site.workPlaces?.length ? (aloft ?? aloftCards(site)) : undefined,
    shows: aloftPicture(site),
  };
}
