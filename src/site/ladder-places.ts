import { flat } from "../geometry/frame.ts";
import {
  boundsOf,
  distanceTo,
  distanceToEdges,
  edgesOf,
  ringsOf,
  type Polygon,
  type Ring,
} from "../geometry/polygon.ts";
import type { Tier } from "../rf/limits.ts";
import { usageOf } from "./looks.ts";
import { markingOf, type Entrance } from "./marking.ts";
import { STEP_M, undecked, type OtherPlace, type BoxFilter } from "./other-place.ts";
import { areaIn, judgedParts } from "./places.ts";
import type { Site } from "./site.ts";
import type { Deck, Vessel } from "./vessel.ts";

/** Someone on a ladder is within this of its mark, fore and aft and sideways. */
const BODY_M = 0.6;
/** The other end of a stair may be this far from its mark, in plan. */
const RUN_M = 3;
/** A mark this near to the edge of a level may be for a ladder at that edge. */
const EDGE_M = 1;

/** A level that a ladder may start or end at. One that is no deck counts as open to anyone. */
type Landing = Polygon & Pick<Deck, "z"> & Partial<Pick<Deck, "access" | "restrictions">>;

function landingsOf({ decks, structures, hull }: Vessel): Landing[] {
  const tops = [...structures.filter((each) => usageOf(each) !== "permit"), ...(hull ? [hull] : [])];
  return [
    ...decks,
    ...tops.map(({ outline, topZ, nobody }): Landing => ({
      outline,
      holes: [],
      z: topZ,
      ...(nobody?.includes("top") && { access: "none" }),
    })),
  ];
}

/** The levels that a ladder joins, and the most open access at any of its ends. */
function flightOf({ at }: Entrance, landings: Landing[]): { z0: number; z1: number; tier?: Tier } {
  const [point, z] = [flat(at), at[2]];
  const toEdgeM = (landing: Landing) => distanceToEdges(ringsOf([landing]).flatMap(edgesOf), point);
  const near = landings.filter((each) => distanceTo([each], point) <= RUN_M);
  /** Those at the level nearest to the mark's. A deck answers for a top that it lies on. */
  function nearestLevel(list: Landing[]): Landing[] {
    const leastM = Math.min(...list.map((each) => Math.abs(each.z - z)));
    const level = list.filter((each) => Math.abs(each.z - z) <= leastM + STEP_M);
    const decks = level.filter((each) => "id" in each);
    return decks.length > 0 ? decks : level;
  }
  const own = nearestLevel(near.filter((each) => Math.abs(each.z - z) <= STEP_M));
  const lower = near.filter((each) => each.z < z - STEP_M);
  const higher = near.filter((each) => each.z > z + STEP_M);
  // A mark does not say which way its ladder goes. One that could go either way is taken to go both.
  const atEdge = lower.length > 0 && own.every((each) => toEdgeM(each) <= EDGE_M);
  const above = nearestLevel(higher.filter((each) => toEdgeM(each) <= (lower.length > 0 ? EDGE_M : RUN_M)));
  // A locker or a low roof near the mark must not hide the deck that the ladder comes from.
  const decksBelow = lower.filter((each) => "id" in each);
  const below = atEdge || above.length === 0 ? nearestLevel(decksBelow.length > 0 ? decksBelow : lower) : [];

  const ends = [...own, ...above, ...below];
  const tiers = ends.flatMap((end) =>
    judgedParts(areaIn(end), { access: "general", ...end })
      .filter(
        ({ places }) =>
          distanceTo(places, point) <= distanceTo([end], point) + (own.includes(end) ? EDGE_M : RUN_M),
      )
      .map(({ tier }) => tier),
  );
  const fromUnknown = above.length + below.length === 0;
  const levels = [z, ...ends.map((end) => end.z)];
  return {
    z0: Math.min(...levels),
    z1: Math.max(...levels),
    tier: fromUnknown || tiers.includes("general") ? "general" : tiers[0],
  };
}

export const ladderName = ({ id, name }: Entrance): string => name?.trim() || `Ladder “${id}”`;

/** The marked ladders that people can come to, from the foot of each to the head of someone at its top. */
export function ladderPlaces(site: Site, mayMatter: BoxFilter): OtherPlace[] {
  const { vessel, personHeightM } = site;
  const ladders = markingOf(site).entrances.filter(({ kind, closed }) => kind === "ladder" && !closed);
  const landings = ladders.length > 0 ? landingsOf(vessel) : [];
  return ladders.flatMap((ladder): OtherPlace[] => {
    const [x, y] = ladder.at;
    const outline: Ring = [
      [x - BODY_M, y - BODY_M],
      [x + BODY_M, y - BODY_M],
      [x + BODY_M, y + BODY_M],
      [x - BODY_M, y + BODY_M],
    ];
    const { z0: z, z1, tier } = flightOf(ladder, landings);
    const headZ = z1 + personHeightM;
    if (!tier || !mayMatter(boundsOf(outline), z, headZ)) return [];
    return [
      {
        id: `ladder:${ladder.id}`,
        kind: "top",
        name: ladderName(ladder),
        entranceId: ladder.id,
        ...(tier === "occupational" && { workersOnly: true }),
        places: undecked({ places: [{ outline, holes: [] }], z, headZ }, vessel.decks, personHeightM),
        z,
        headZ,
      },
    ];
  });
}
