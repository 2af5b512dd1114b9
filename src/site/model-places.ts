import { difference, fill, grow, intersection } from "../geometry/clip.ts";
import { distanceTo, boundsMeet, boundsOf, distance, ringsOf, type Polygon } from "../geometry/polygon.ts";
import { flat } from "../geometry/frame.ts";
import { HEADROOM_M } from "./model-grid/floors.ts";
import { spacesOf, type ModelSpace } from "./model-grid/spaces.ts";
import { meshOf, type AttachedModel, type ModelAnswer } from "./model.ts";
import {
  roomHeadLevel,
  standsFor,
  STEP_M,
  undecked,
  wideEnough,
  type OtherPlace,
  type BoxFilter,
} from "./other-place.ts";
import { areaIn, headLevelOf, SAME_LEVEL_M } from "./places.ts";
import type { Site } from "./site.ts";
import { placesOnSurface } from "./structure-places.ts";
import type { Deck, Vessel } from "./vessel.ts";

/** An outline that was measured on the model's grid may be this far out. */
const GRID_M = 0.25;
/** An answer's point may be this far above or below its floor. */
const LEVEL_M = 0.15;

/** A deck this little below a surface still answers for it, as levels are rounded anew when the ship is moved. */
const ROUNDING_M = 0.03;

/** The inside of the hull is left out. A house that is drawn with no floor reaches down into it. */
const floorOf = ({ part, z }: ModelSpace, { hull }: Vessel): number =>
  part === "inside" && hull ? Math.max(z, hull.topZ) : z;

export const modelSpaceName = (space: ModelSpace, vessel: Vessel): string =>
  `${space.noun} at ${floorOf(space, vessel).toFixed(1)} m, ${space.where}`;

/** The one space that an answer is for. Outlines can overlap, so it is the nearest of those that hold its point. */
export function spaceAnswered(model: AttachedModel, { at, part }: ModelAnswer): ModelSpace | undefined {
  const awayM = (space: ModelSpace) => distance(flat(space.at), flat(at));
  return spacesOf(meshOf(model))
    .filter(
      (space) =>
        space.part === part &&
        Math.abs(space.z - at[2]) <= LEVEL_M &&
        distanceTo(space.polygons, flat(at)) === 0,
    )
    .sort((a, b) => awayM(a) - awayM(b))[0];
}

/** Whether a deck answers for a surface at a level. An indoor deck does if it is checked up to the head of a person there. */
const answersForLevel = (deck: Deck, z: number, personHeightM: number): boolean =>
  standsFor(deck, z - ROUNDING_M) ||
  (!!deck.indoors && deck.z < z && headLevelOf(deck, personHeightM) >= z + personHeightM - SAME_LEVEL_M);

/** Whether decks answer for more of a surface than its edge. */
export function isDecked(
  { polygons, bounds, z }: Pick<ModelSpace, "polygons" | "bounds" | "z">,
  decks: Deck[],
  personHeightM: number,
): boolean {
  const drawn = decks
    .filter((deck) => answersForLevel(deck, z, personHeightM) && boundsMeet(bounds, boundsOf(deck.outline)))
    .flatMap(areaIn);
  return drawn.length > 0 && wideEnough(intersection(ringsOf(polygons), ringsOf(drawn))).length > 0;
}

/** What is left of a space once the decks and structures have answered for their parts of it. */
function placeOf(
  space: ModelSpace,
  vessel: Vessel,
  personHeightM: number,
): Pick<OtherPlace, "places" | "z" | "headZ"> {
  const { part, polygons, bounds, ceilingZ } = space;
  const near = <T extends Pick<Polygon, "outline">>(items: T[]) =>
    items.filter(({ outline }) => boundsMeet(bounds, boundsOf(outline)));
  const [decks, structures] = [near(vessel.decks), near(vessel.structures)];
  const less = (whole: Polygon[], parts: Polygon[]) =>
    difference(ringsOf(whole), ringsOf(grow(parts, GRID_M)));
  const z = floorOf(space, vessel);
  if (part === "top") {
    // Edges and slivers are dropped only where something was drawn on the surface, and may not fit it exactly.
    const isBuiltOn = structures.some(
      ({ bottomZ, topZ }) => bottomZ <= z + SAME_LEVEL_M && topZ >= z - SAME_LEVEL_M,
    );
    if (!isBuiltOn && !isDecked(space, decks, personHeightM))
      return { places: polygons, z, headZ: z + personHeightM };
    const tops = structures
      .filter(({ topZ }) => Math.abs(topZ - z) <= SAME_LEVEL_M)
      .flatMap(({ outline }) => fill([outline]));
    const drawn = [...decks.filter((deck) => standsFor(deck, z - ROUNDING_M)).flatMap(areaIn), ...tops];
    const place = {
      places: less(placesOnSurface(polygons, z, structures), drawn),
      z,
      headZ: z + personHeightM,
    };
    return { ...place, places: undecked(place, decks, personHeightM) };
  }
  const headZ = roomHeadLevel(z, ceilingZ, personHeightM);
  if (z > space.z && ceilingZ - z < HEADROOM_M) return { places: [], z, headZ };
  const around = structures
    .filter(({ bottomZ, topZ }) => bottomZ <= z + STEP_M && topZ >= headZ - STEP_M)
    .flatMap(({ outline }) => fill([outline]));
  return { places: undecked({ places: less(polygons, around), z, headZ }, decks, personHeightM), z, headZ };
}

/** For each vessel, what has been worked out. A drag of an antenna leaves it as it is. */
const known = new WeakMap<
  Vessel,
  { personHeightM: number; places: WeakMap<ModelSpace, ReturnType<typeof placeOf>> }
>();

/** The surfaces and rooms of the 3D model that no deck, structure or answer accounts for. */
export function modelPlaces({ model, vessel, personHeightM }: Site, mayMatter: BoxFilter): OtherPlace[] {
  if (!model) return [];
  if (known.get(vessel)?.personHeightM !== personHeightM)
    known.set(vessel, { personHeightM, places: new WeakMap() });
  const { places } = known.get(vessel)!;
  const answered = new Set(model.answers?.map((answer) => spaceAnswered(model, answer)));
  return spacesOf(meshOf(model)).flatMap((space): OtherPlace[] => {
    if (answered.has(space)) return [];
    if (!places.has(space)) places.set(space, placeOf(space, vessel, personHeightM));
    const place = places.get(space)!;
    if (place.places.length === 0 || !mayMatter(space.bounds, place.z, place.headZ)) return [];
    const kind = space.part === "top" ? "top" : "room";
    return [
      {
        id: `model-${kind}:${space.at.join()}`,
        kind,
        name: modelSpaceName(space, vessel),
        modelAt: space.at,
        ...place,
      },
    ];
  });
}
