import { boxAround, type Box } from "../../../drawing/figure.ts";
import { CROSSING, leaderPoints, type LabelRoom } from "../../../drawing/label-room.ts";
import type { Vec2 } from "../../../geometry/frame.ts";
import { distance } from "../../../geometry/polygon.ts";

/** An antenna on a plan, in pixels. */
export interface Spot {
  at: Vec2;
  radius: number;
}

const LEADERS_PX = [2, 18, 34, 54];
/** A name that is nearer than this to another antenna is taken for that one's. */
const CLEAR_PX = 12;

const gapOf = ({ at, radius }: Spot, box: Box): number =>
  distance(at, leaderPoints(at, box).at(-1)!) - radius;

/**
 * Takes a place for a name, clear of what is in the room and of the other antennas, if there is one.
 * Only a name that is `needed` has its leader cross anything.
 */
export function placeName(
  own: Spot,
  size: Vec2,
  spots: Spot[],
  room: LabelRoom,
  needed: boolean,
): Box | undefined {
  const reach = own.radius + size[0] + 2 * LEADERS_PX.at(-1)!;
  const others = spots.filter((spot) => spot !== own && distance(spot.at, own.at) < reach + spot.radius);
  const place = room.find(own.at, size, {
    leaders: LEADERS_PX,
    radius: own.radius,
    costOf: (box) => (others.some((other) => gapOf(other, box) < CLEAR_PX) ? 2 * CROSSING : 0),
  });
  if (!place || (place.cost >= CROSSING && !needed)) return undefined;
  room.take(place.box);
  for (const point of leaderPoints(own.at, place.box)) room.take(boxAround(point, 2));
  return place.box;
}
