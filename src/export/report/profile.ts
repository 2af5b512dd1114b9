import { lowestBeamDeg } from "../../beam/dip.ts";
import { PRINT } from "../../drawing/areas.ts";
import { FROM_ASTERN, FROM_STARBOARD, shipSeen } from "../../drawing/side-view-ship.ts";
import { sideFigure, type SideContent } from "../../drawing/side-view.ts";
import { beamSection } from "../../exposure/beam-section.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { reachOutlines } from "../../exposure/reach-outline.ts";
import { fill } from "../../geometry/clip.ts";
import { toRad, type Vec2 } from "../../geometry/frame.ts";
import { boundsOf, ringsOf } from "../../geometry/polygon.ts";
import { TIERS, type Tier } from "../../rf/limits.ts";
import { roundDown } from "../../rf/units.ts";
import { isDish, type Antenna, type DishAntenna } from "../../site/antenna.ts";
import { nameOf, type Site } from "../../site/site.ts";

import type { PackInput } from "../pack-input.ts";
import type { Flow } from "./flow.ts";
import { drawPins, noteUnlabelled } from "./labels.ts";
import { TEXT } from "./style.ts";
import { strong, table } from "./table.ts";
import { AXIS_ROOM, fitOf, Viewport } from "./viewport.ts";
import { antennaTag, shortened } from "./words.ts";

const MOST_HEIGHT = 200;
/** The most that the first view and its heading take. */
export const PROFILE_HEIGHT = MOST_HEIGHT + AXIS_ROOM.below + 70;
const HEADROOM_M = 4;

/**
 * A view's `bearings` point right and left in it.
 * It shows the ship down to `depthM` below the lowest antenna.
 */
const VIEWS = [
  {
    title: "From starboard: lowest beams ahead and astern",
    across: FROM_STARBOARD,
    bearings: [0, 180],
    depthM: Infinity,
    axes: { names: "x along, z up", toRight: "Bow" },
  },
  {
    title: "From astern: lowest beams to port and starboard",
    across: FROM_ASTERN,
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

/** Each dish's lowest beam to the right and to the left, and the range of every other antenna. */
function beamsSeen({ across, bearings }: (typeof VIEWS)[number], site: Site): SideContent {
  const from =
    ({ position }: Antenna, sign: number) =>
    ([out, up]: Vec2): Vec2 => [across(position) + sign * out, position[2] + up];
  const beams = site.antennas.filter(isDish).flatMap((dish) =>
    bearings.flatMap((bearing, side) => {
      const beam = lowestBeam(dish, bearing, site);
      return beam ? [{ ...beam, place: from(dish, side ? -1 : 1), side, reach: reachOf(dish, site) }] : [];
    }),
  );
  const over = (tier: Tier) => beams.filter(({ reach }) => reach[tier] > 0);
  const hazards = TIERS.map((tier) => {
    // Wound one way and joined, so that beams seen through each other are shaded only once.
    const rings = over(tier).map(({ sleeves, place, side }) =>
      (side ? sleeves[tier] : sleeves[tier].toReversed()).map(place),
    );
    return { tier, rings: ringsOf(fill(rings)), opacity: 0.25 };
  });
  const reaches = TIERS.map((tier) => {
    const axes = over(tier).map(({ deg, place, reach }) =>
      [0, reach[tier]].map((rangeM) => place([rangeM * Math.cos(toRad(deg)), rangeM * Math.sin(toRad(deg))])),
    );
    const ranges = site.antennas
      .filter((each) => !isDish(each))
      .flatMap((antenna) => {
        const half = reachOutlines(antenna, site)[tier];
        const ring = [...half.map(from(antenna, 1)), ...half.map(from(antenna, -1)).reverse()];
        return ring.length > 0 ? [[...ring, ring[0]!]] : [];
      });
    return { tier, lines: [...axes, ...ranges] };
  });
  return { hazards, reaches };
}

function drawView(flow: Flow, side: (typeof VIEWS)[number], { site, units }: PackInput): void {
  const ship = shipSeen(site.vessel, side.across);
  const points = site.antennas.map(({ position }): Vec2 => [side.across(position), position[2]]);
  const bounds = boundsOf([
    ...ship.blocks.flatMap(({ ring }) => ring),
    ...ship.floors.flat(),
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
  view.draw(flow, sideFigure({ ...ship, ...beamsSeen(side, site) }, view, PRINT.size));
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
    // The search for the lowest beam stops just below it, which must not cost a tenth of a degree.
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
