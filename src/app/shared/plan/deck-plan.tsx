import type { Vec2 } from "../../../geometry/frame.ts";
import { boundsOf, contains } from "../../../geometry/polygon.ts";
import { doubtsUpTo, hasQuietZones } from "../../../scene/decks/painted-zones.ts";
import { Legend } from "../../../widgets/legend.tsx";
import type { ViewProps } from "../../../scene/view-props.ts";
import { surfaceAt } from "../../../site/mounting.ts";
import type { Deck } from "../../../site/vessel.ts";
import { inPlan, planHandle, usePickStore } from "../stage/slots.ts";
import { useSiteStore } from "../state/site-store.ts";
import { AntennaMarks } from "./antenna-mark.tsx";
import { MarkingMarks } from "./marking-marks.tsx";
import { PlanCanvas } from "./plan-canvas.tsx";
import { Doubts, Pinned, ZonePatterns, Zones } from "./plan-marks.tsx";
import { ShipShapes } from "./ship-shapes.tsx";

type Props = Omit<ViewProps, "mode" | "layers" | "projection">;

/** The ship and its zones as a flat drawing, which needs no WebGL. */
export default function DeckPlan(view: Props) {
  const { site, assessment, isolatedDeckId, marker } = view;
  const { vessel } = site;
  const opened = useSiteStore((state) => state.opened);
  const isolated = vessel.decks.find(({ id }) => id === isolatedDeckId);
  const results = assessment?.decks.filter(({ z }) => (isolated?.z ?? z) === z) ?? [];
  const doubts = doubtsUpTo(assessment, isolated?.z);
  const outlines = isolated ? [isolated] : [...vessel.decks, ...(vessel.hull ? [vessel.hull] : [])];

  function pick(point: Vec2) {
    const overLimit = ({ id }: Deck) =>
      Number(results.some((deck) => deck.id === id && !deck.compliant && contains(deck.zones, point)));
    const [deck] = vessel.decks
      .filter((each) => (!isolated || each.z === isolated.z) && contains([each], point))
      .sort((a, b) => overLimit(b) - overLimit(a) || b.z - a.z);
    const doubt = doubts.find(({ zones }) => contains(zones, point));
    // Signs and antennas are placed on what is seen from above; only a reading looks under it.
    if (doubt && !usePickStore.getState().tool && !(deck && overLimit(deck)))
      return view.onPick?.({ at: [...point, doubt.z] });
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
        onPick={pick}
      >
        <ZonePatterns />
        <ShipShapes
          vessel={vessel}
          ceilingZ={isolated ? isolated.z + 0.01 : Infinity}
          isolatedDeckId={isolatedDeckId}
        />
        <inPlan.Out />
        <g className={view.stale ? "zones stale" : "zones"}>
          <Doubts places={doubts} />
          <Zones decks={results} />
        </g>
        <AntennaMarks {...view} />
        {view.marks && <MarkingMarks marks={view.marks} decks={vessel.decks} isolated={isolated} />}
        {marker && (
          <Pinned at={marker}>
            <path d="M-9 0H9M0-9V9" className="marker" />
          </Pinned>
        )}
      </PlanCanvas>
      {view.legend ?? (
        <Legend
          site={site}
          units={view.units}
          marks={view.marks}
          quietZones={hasQuietZones(results)}
          doubts={doubts.length > 0}
        />
      )}
    </>
  );
}
