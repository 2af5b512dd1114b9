import { isClimbed } from "../../../aloft/places.ts";
import { flat, type Vec2, type Vec3 } from "../../../geometry/frame.ts";
import { boundsOf, contains, distance, ringContains } from "../../../geometry/polygon.ts";
import { hasQuietZones } from "../../../scene/decks/painted-zones.ts";
import { legendRows } from "../../../widgets/legend-rows.ts";
import { Legend } from "../../../widgets/legend.tsx";
import type { ViewProps } from "../../../scene/view-props.ts";
import type { Antenna } from "../../../site/antenna.ts";
import { surfaceAt } from "../../../site/mounting.ts";
import { isKeptClear } from "../../../site/roles.ts";
import type { Deck } from "../../../site/vessel.ts";
import { inPlan, overPlan, planHandle, usePickStore } from "../stage/slots.ts";
import { useSiteStore } from "../state/site-store.ts";
import { PlanCanvas } from "./plan-canvas.tsx";
import { Pinned } from "./plan-marks.tsx";
import { resultsAt, ShipPlan } from "./ship-plan.tsx";

type Props = Omit<ViewProps, "mode" | "layers" | "projection"> & {
  /** A click takes the highest thing under it, antennas included, and not a deck beneath. */
  picksTops?: boolean;
};

const ANTENNA_SLACK_PX = 12;

function RulerMark({ points }: { points: Vec3[] }) {
  return (
    <g className="ruler-mark">
      <polyline points={points.map(flat).join(" ")} />
      {points.map((at, i) => (
        <Pinned key={i} at={at}>
          <circle r={4} />
        </Pinned>
      ))}
    </g>
  );
}

/** The ship and its zones as a flat drawing, which needs no WebGL. */
export default function DeckPlan(view: Props) {
  const { site, assessment, isolatedDeckId } = view;
  const { vessel } = site;
  const opened = useSiteStore((state) => state.opened);
  const isolated = vessel.decks.find(({ id }) => id === isolatedDeckId);
  const { decks: results, doubts, reflections } = resultsAt(assessment, isolated);
  const selected = site.antennas.find(({ id }) => id === view.selectedAntennaId);
  const outlines = isolated ? [isolated] : [...vessel.decks, ...(vessel.hull ? [vessel.hull] : [])];

  const mastAt = (point: Vec2) =>
    vessel.structures.find(
      (each) =>
        isClimbed(each) && each.bottomZ <= (isolated?.z ?? Infinity) && ringContains(each.outline, point),
    );

  function pickTop(point: Vec2, metresPerPx: number) {
    const mast = mastAt(point);
    const gapOf = ({ position }: Antenna) => distance(flat(position), point);
    const [antenna] = site.antennas.toSorted((a, b) => gapOf(a) - gapOf(b));
    if (!mast && antenna && gapOf(antenna) <= ANTENNA_SLACK_PX * metresPerPx)
      return view.onSelectAntenna?.(antenna.id);
    const z = mast?.topZ ?? surfaceAt(vessel, point, isolated?.z, site.model);
    if (z !== undefined) view.onPick?.({ at: [...point, z] });
  }

  function pick(point: Vec2) {
    const overLimit = ({ id }: Deck) =>
      Number(results.some((deck) => deck.id === id && !deck.compliant && contains(deck.zones, point)));
    const [deck] = vessel.decks
      .filter((each) => (!isolated || each.z === isolated.z) && contains([each], point))
      .sort((a, b) => overLimit(b) - overLimit(a) || b.z - a.z);
    const doubt = doubts.find(({ zones }) => contains(zones, point));
    // Signs and antennas are placed on what is seen from above; only a reading looks under it.
    const otherZ = doubt?.z ?? mastAt(point)?.topZ;
    if (otherZ !== undefined && !usePickStore.getState().tool && !(deck && overLimit(deck)))
      return view.onPick?.({ at: [...point, otherZ] });
    const z = deck?.z ?? surfaceAt(vessel, point, Infinity, site.model);
    if (z !== undefined) view.onPick?.({ at: [...point, z], deckId: deck?.id });
  }

  return (
    <>
      <PlanCanvas
        ref={planHandle}
        label="Deck plan"
        bounds={boundsOf(outlines.flatMap(({ outline }) => outline))}
        fitKey={`${opened} ${isolatedDeckId}`}
        onPick={view.picksTops ? pickTop : pick}
      >
        <ShipPlan {...view}>
          <inPlan.Out />
        </ShipPlan>
        <overPlan.Out />
        {view.ruler?.[0] && <RulerMark points={view.ruler} />}
      </PlanCanvas>
      {view.legend ?? (
        <Legend
          marks={view.marks}
          rows={legendRows(site, view.units, selected, {
            quietZones: hasQuietZones(results),
            doubts: doubts.length > 0,
            keepClear: site.antennas.some(isKeptClear),
            reflections: reflections.length > 0,
          })}
        />
      )}
    </>
  );
}
