import type { BeamClearance, Clearance } from "../exposure/head-clearance.ts";
import { directionOf, stepped, subtract, type Vec3 } from "../geometry/frame.ts";
import { againstDeck } from "./axes.ts";
import { GUIDE_COLOUR } from "../drawing/inks.ts";
import { SHADE_COLOUR } from "./paint/hazard-material.ts";
import { sketchOf, steps, type Sketch } from "./paint/sketch.ts";
import type { ViewProps } from "./view-props.ts";

/** A line that is drawn over the picture to give a distance or an angle. */
interface Measure {
  path: Vec3[];
  form: "distance" | "dashed" | "plain";
}

/** The horizon is drawn this much further than the person, where the angle is wide enough to be seen. */
const PAST_PERSON = 1.5;
const LEAST_HORIZON_M = 8;

/** The level line from the dish of a worst case, and the arc from its end up to the beam. */
export function angleOf({
  worstCase,
  site,
}: Pick<ViewProps, "worstCase" | "site">): { horizon: Vec3[]; arc: Vec3[] } | undefined {
  const dish = site.antennas.find(({ id }) => id === worstCase?.antennaId);
  if (!worstCase?.lean || !dish) return undefined;
  const { aim, attitude } = worstCase.lean;
  const rangeM = Math.max(
    LEAST_HORIZON_M,
    PAST_PERSON * Math.hypot(...subtract(worstCase.feet, dish.position)),
  );
  const arc = steps(0, aim.elevationDeg, 8).map((elevationDeg) =>
    stepped(dish.position, againstDeck(directionOf({ ...aim, elevationDeg }), attitude), rangeM),
  );
  return { horizon: [dish.position, arc[0]!], arc };
}

/** From the head up to where the limit is passed. */
export const gapOf = ({ at, metres }: Clearance): [Vec3, Vec3] => [stepped(at, [0, 0, -1], metres), at];

/** The clearances that are marked on the beams as they are aimed, the selected dish's first and then the least. */
export function aimedClearances(view: ViewProps): (BeamClearance & { aimed: Clearance })[] {
  const { clearances = [], attitude, focus, layers, silencedIds, selectedAntennaId } = view;
  if (attitude || focus !== "hazards" || !layers.beams || !layers.labels) return [];
  const rankOf = ({ antennaId, aimed }: BeamClearance) =>
    antennaId === selectedAntennaId ? -1 : aimed!.metres;
  return clearances
    .flatMap(({ aimed, ...rest }) =>
      aimed && !silencedIds?.includes(rest.antennaId) ? [{ ...rest, aimed }] : [],
    )
    .sort((a, b) => rankOf(a) - rankOf(b));
}

export function measuresOf(view: ViewProps): Measure[] {
  const angle = angleOf(view);
  const gaps = [view.worstCase?.clearance ?? [], aimedClearances(view).map(({ aimed }) => aimed)].flat();
  const { ruler = [] } = view;
  return [
    ...gaps
      .filter(({ metres }) => metres > 0)
      .map((gap): Measure => ({ path: gapOf(gap), form: "distance" })),
    ...(ruler[0] ? [{ path: [ruler[0], ruler.at(-1)!], form: "distance" } satisfies Measure] : []),
    ...(angle
      ? ([
          { path: angle.horizon, form: "dashed" },
          { path: angle.arc, form: "plain" },
        ] satisfies Measure[])
      : []),
  ];
}

const DASHES = 14;
const END_MARK_M = 0.3;
const AXES: Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
];

export const measureSketch = (measures: Measure[]): Sketch =>
  sketchOf((pen) => {
    for (const { path, form } of measures) {
      const [from, to] = [path[0]!, path.at(-1)!];
      if (form === "plain") pen.stroke(path, SHADE_COLOUR);
      else if (form === "dashed") {
        const at = (dash: number) => stepped(from, subtract(to, from), dash / DASHES);
        for (let dash = 1; dash <= DASHES; dash++) pen.stroke([at(dash - 0.6), at(dash)], SHADE_COLOUR);
      } else {
        pen.stroke(path, GUIDE_COLOUR);
        for (const end of [from, to])
          for (const axis of AXES)
            pen.stroke([stepped(end, axis, -END_MARK_M), stepped(end, axis, END_MARK_M)], GUIDE_COLOUR);
      }
    }
  });
