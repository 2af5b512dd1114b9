import { useMemo, type ReactNode } from "react";
import { deckPlan, groundOf } from "../../../drawing/deck-plan.ts";
import { reflectionsBetween } from "../../../drawing/reflection-patch.ts";
import { LabelRoom } from "../../../drawing/label-room.ts";
import type { Assessment } from "../../../exposure/assessment.ts";
import { doubtsUpTo } from "../../../scene/decks/painted-zones.ts";
import type { ViewProps } from "../../../scene/view-props.ts";
import type { Deck } from "../../../site/vessel.ts";
import { arrangePins, shownWith } from "../../../widgets/marking/pins.ts";
import { AntennaMarks, type AntennaProps } from "./antenna-mark.tsx";
import { MarkingMarks } from "./marking-marks.tsx";
import { usePlan } from "./plan-context.ts";
import { Areas, Pinned } from "./plan-marks.tsx";
import { SmallZones } from "./small-zones.tsx";

/** The results that a plan shows when a deck is isolated, or none is. */
export const resultsAt = (assessment: Assessment | undefined, isolated: Deck | undefined) => ({
  decks: assessment?.decks.filter(({ z }) => (isolated?.z ?? z) === z) ?? [],
  doubts: doubtsUpTo(assessment, isolated?.z),
  reflections: reflectionsBetween(
    assessment?.reflections ?? [],
    isolated?.z ?? -Infinity,
    isolated?.z ?? Infinity,
  ),
});

type Props = AntennaProps &
  Pick<ViewProps, "assessment" | "isolatedDeckId" | "marks" | "marker" | "stale"> & {
    /** Drawn on the decks, under the zones. */
    children?: ReactNode;
  };

/** The ship, its zones, antennas and marks, for a `PlanCanvas`. */
export function ShipPlan(props: Props) {
  const { site, assessment, isolatedDeckId, marks, marker, stale, children } = props;
  const { vessel } = site;
  const { toPixel } = usePlan();
  const isolated = vessel.decks.find(({ id }) => id === isolatedDeckId);
  const ground = useMemo(() => groundOf(vessel, isolated), [vessel, isolated]);
  const zones = useMemo(
    () => deckPlan({ ...resultsAt(assessment, isolated), paleAllowed: true }),
    [assessment, isolated],
  );
  // The pins choose their places first, and the antennas' names keep off them.
  const room = new LabelRoom(0);
  const pins = marks ? shownWith(marks, isolated).pins : [];
  const placed = arrangePins(pins, marks?.selectedKey, ({ at }) => toPixel(at), room);
  return (
    <>
      <Areas areas={ground} />
      {children}
      <g className={stale ? "zones stale" : "zones"}>
        <Areas areas={zones} />
      </g>
      <AntennaMarks {...props} taken={room} />
      {marks && <MarkingMarks marks={marks} placed={placed} decks={vessel.decks} isolated={isolated} />}
      <g className={stale ? "stale" : undefined}>
        <SmallZones decks={resultsAt(assessment, isolated).decks} />
      </g>
      {marker && (
        <Pinned at={marker}>
          <path d="M-13 0h8M13 0h-8M0-13v8M0 13v-8" className="marker" />
        </Pinned>
      )}
    </>
  );
}
