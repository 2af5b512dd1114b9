import { lowestBeamDeg } from "../../beam/dip.ts";
import { PRINT } from "../../drawing/areas.ts";
import { area, planFigure } from "../../drawing/deck-plan.ts";
import { boxPath, linePath, linesPath, ringsPath, type Paint } from "../../drawing/figure.ts";
import { beamSection } from "../../exposure/beam-section.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import { reachOutlines } from "../../exposure/reach-outline.ts";
import { toRad, type Vec2 } from "../../geometry/frame.ts";
import { boundsOf, type Ring } from "../../geometry/polygon.ts";
import { rectangleBetween } from "../../geometry/reshape.ts";
import { TIERS, type Tier } from "../../rf/limits.ts";
import { roundDown } from "../../rf/units.ts";
import { isDish, type DishAntenna } from "../../site/antenna.ts";
import { nameOf, type Site } from "../../site/site.ts";

import type { PackInput } from "../pack-input.ts";
import type { Flow } from "./flow.ts";
import { drawPins, noteUnlabelled } from "./labels.ts";
import { COLOURS, TEXT } from "./style.ts";
import { strong, table } from "./table.ts";
import { AXIS_ROOM, fitOf, Viewport } from "./viewport.ts";
import { antennaTag, shortened } from "./words.ts";

const MOST_HEIGHT = 200;
/** The most that the first view and its heading take. */
export const PROFILE_HEIGHT = MOST_HEIGHT + AXIS_ROOM.below + 70;
const HEADROOM_M = 4;

/**
 * `across` turns a point of the plan into the view's first coordinate; `bearings` point right and left in it.
 * It shows the ship down to `depthM` below the lowest antenna.
 */
const VIEWS = [
  {
    title: "From starboard: lowest beams ahead and astern",
    across: ([x]: number[]) => x!,
    bearings: [0, 180],
    depthM: Infinity,
    axes: { names: "x along, z up", toRight: "Bow" },
  },
  {
    title: "From astern: lowest beams to port and starboard",
    across: ([, y]: number[]) => -y!,
    bearings: [90, 270],
    depthM: 10,
    axes: { names: "y across, z up", toRight: "Starboard", sign: -1 },
  },
];

/** The section is taken of the dish alone, as the decks that it cuts are not needed here. */
const lowestBeam = (dish: DishAntenna, azimuthDeg: number, site: Site) =>
  beamSection(
    { ...dish, pointing: { azimuthDeg, elevationDeg: dish.minElevationDeg } },
    { ...site, antennas: [], vessel: { decks: [], structures: [] } },
    "envelope",
  ).lowest;

const REACH_LINES: Record<Tier, Paint> = {
  general: { width: 0.6, dash: [3, 2] },
  occupational: { width: 1.2 },
};

function drawBeams(
  flow: Flow,
  view: Viewport,
  { across, bearings }: (typeof VIEWS)[number],
  site: Site,
): void {
  const beams = site.antennas.filter(isDish).flatMap((dish) =>
    bearings.flatMap((bearing, side) => {
      const beam = lowestBeam(dish, bearing, site);
      const place = ([out, up]: Vec2) =>
        view.at([across(dish.position) + (side ? -out : out), dish.position[2] + up]);
      return beam ? [{ ...beam, place, mirrored: side === 1, reach: reachOf(dish, site) }] : [];
    }),
  );
  for (const tier of TIERS) {
    const over = beams.filter(({ reach }) => reach[tier] > 0);
    // One path, all wound one way, so that beams seen through each other are shaded only once.
    const shaded = over.map(({ sleeves, place, mirrored }) =>
      (mirrored ? sleeves[tier].toReversed() : sleeves[tier]).map(place),
    );
    const { colour, ink } = HAZARD_LOOKS[tier];
    if (shaded.length > 0) {
      // Not a figure, whose even-odd fill would leave a gap where two beams overlap.
      flow.doc.save().path(boxPath(view.frame)).clip();
      flow.doc.path(ringsPath(shaded)).fillOpacity(0.25).fill(colour).restore();
    }
    const axes = over.map(({ deg, place, reach }) =>
      linePath(
        place([0, 0]),
        place([reach[tier] * Math.cos(toRad(deg)), reach[tier] * Math.sin(toRad(deg))]),
      ),
    );
    const ranges = site.antennas
      .filter((each) => !isDish(each))
      .map((antenna) => {
        const half = reachOutlines(antenna, site)[tier];
        const ring = [...half, ...half.map(([out, up]): Vec2 => [-out, up]).reverse()];
        const [u, z] = [across(antenna.position), antenna.position[2]];
        return half.length > 0 ? ringsPath([ring.map(([out, up]) => view.at([u + out, z + up]))]) : "";
      });
    view.draw(flow, [{ path: [...axes, ...ranges].join(""), stroke: ink, ...REACH_LINES[tier] }]);
  }
}

function drawView(flow: Flow, side: (typeof VIEWS)[number], { site, units }: PackInput): void {
  const { hull, decks, structures } = site.vessel;
  function block(outline: Ring, bottomZ: number, topZ: number): Ring {
    const { minX, maxX } = boundsOf(outline.map((corner): Vec2 => [side.across(corner), 0]));
    return rectangleBetween([minX, bottomZ], [maxX, topZ]);
  }
  const blocks = [
    ...(hull ? [block(hull.outline, hull.waterlineZ, hull.topZ)] : []),
    ...structures.map(({ outline, bottomZ, topZ }) => block(outline, bottomZ, topZ)),
  ];
  const floors = decks.map(({ outline, z }) => block(outline, z, z).slice(0, 2));
  const points = site.antennas.map(({ position }): Vec2 => [side.across(position), position[2]]);
  const bounds = boundsOf([
    ...blocks.flat(),
    ...floors.flat(),
    ...points.map(([u, z]): Vec2 => [u, z + HEADROOM_M]),
    ...points,
  ]);
  bounds.minY = Math.max(bounds.minY, Math.min(...points.map(([, z]) => z)) - side.depthM);
  const width = flow.width - AXIS_ROOM.left;

  flow.subheading(side.title, fitOf(bounds, width, MOST_HEIGHT).height + AXIS_ROOM.below + 4);
  const view = new Viewport(bounds, {
    x: flow.left + AXIS_ROOM.left,
    y: flow.y + 2,
    width,
    height: MOST_HEIGHT,
  });
  view.draw(
    flow,
    planFigure(
      blocks.flatMap((ring) => area("surroundings", [ring])),
      view,
      PRINT,
    ),
  );
  drawBeams(flow, view, side, site);
  const deckLines = linesPath(floors.map((floor) => floor.map(view.at)));
  view.draw(flow, [{ path: deckLines, stroke: COLOURS.ink, width: 1.3 }]);
  const { unlabelled } = drawPins(
    flow,
    view.frame,
    points.map((point, index) => ({ at: view.at(point), mark: "antenna", label: antennaTag(index) })),
  );
  view.drawAxes(flow, units, side.axes);
  flow.y += view.frame.height + AXIS_ROOM.below;
  noteUnlabelled(flow, unlabelled);
}

/** The ship from the side and from astern, with each dish's beam as low as motion and its settings let it come. */
export function drawProfile(flow: Flow, input: PackInput): void {
  const { site } = input;
  flow.heading("Profile");
  flow.y -= 4;
  for (const side of VIEWS) drawView(flow, side, input);
  flow.paragraph(
    "Heavy black lines are decks. A beam's axis is solid while over the worker limit and dashed while over the public " +
      "limit; the shading is the width that counts as in the beam. Closed lines are the ranges of other antennas, and the keep-clear distances of MF/HF. " +
      "Beams are drawn here in free space. The deck plans allow for solid plate, and for every bearing, not only these four.",
    TEXT.note,
  );
  const rows = site.antennas.flatMap((antenna, index) => {
    if (!isDish(antenna)) return [];
    const angles = [
      ...[0, 90, 180, 270].map((bearing) => lowestBeam(antenna, bearing, site)?.deg),
      lowestBeamDeg(antenna, site.motion),
    ];
    // The search for the lowest beam stops a hair below it, which must not cost a tenth of a degree.
    const cells = angles.map((deg) =>
      deg === undefined ? "muted" : `${roundDown(deg + 1e-6, 1).toFixed(1)}°`,
    );
    return [[strong(antennaTag(index)), shortened(nameOf(antenna)), ...cells]];
  });
  if (rows.length > 0) flow.subheading("Lowest beam, in degrees above the deck plane", 50);
  const sides = ["Ahead", "Starboard", "Astern", "Port", "Lowest"].map((title) => ({
    title,
    share: 62,
    figures: true,
  }));
  table(flow, [{ title: "Tag", share: 30 }, { title: "Dish", share: 168 }, ...sides], rows);
}
