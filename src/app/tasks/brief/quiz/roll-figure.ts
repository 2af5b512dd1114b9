import type { Figure } from "../../../../drawing/figure.ts";
import { sideFigure, type SideContent } from "../../../../drawing/side-view.ts";
import { toRad, type Vec2 } from "../../../../geometry/frame.ts";
import { rectangleBetween } from "../../../../geometry/reshape.ts";

/* An example ship, and not the user's. Lengths are in metres. */

const SCALE = 25;
const DECK: Vec2[] = [
  [-5.2, 1.6],
  [5.2, 1.6],
];
const DISH: Vec2 = [-3.4, 3.3];

function turned([x, y]: Vec2, deg: number): Vec2 {
  const [cos, sin] = [Math.cos(toRad(deg)), Math.sin(toRad(deg))];
  return [x * cos - y * sin, x * sin + y * cos];
}

/** A ship from astern, rolled about the origin with her right side up. The dish holds its angle to the horizon. */
export function rollFigure(rollDeg: number, elevationDeg: number, withBeam: boolean): Figure {
  const overDeckDeg = elevationDeg - rollDeg;
  const beam = rectangleBetween([0, -0.45], [12, 0.45])
    .map((corner) => turned(corner, overDeckDeg))
    .map(([x, y]): Vec2 => [DISH[0] + x, DISH[1] + y]);
  const content: SideContent = {
    blocks: [
      { ring: [...DECK, [4.5, -1.4], [-4.5, -1.4]], solid: true },
      { ring: rectangleBetween([-3.6, 1.6], [-3.2, 2.6]), solid: true },
    ],
    hazards: withBeam ? [{ tier: "general", rings: [beam], opacity: 0.75 }] : [],
    floors: [DECK],
    radomes: [{ at: DISH, radiusM: 0.72, dish: { diameterM: 0.9, elevationDeg: overDeckDeg } }],
    people: [{ at: [4.2, 1.6], heightM: 1.85 }],
  };
  function at(point: Vec2): Vec2 {
    const [x, y] = turned(point, rollDeg);
    return [x * SCALE, -y * SCALE];
  }
  return sideFigure(content, { at, scale: SCALE });
}
