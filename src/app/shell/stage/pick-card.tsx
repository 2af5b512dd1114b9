import { X } from "lucide-react";
import { useEffect, useMemo, useState } from "react";
import { DOUBT_INK } from "../../../drawing/inks.ts";
import type { PlaceInDoubt } from "../../../exposure/assessment.ts";
import { boundsOf, ringsOf } from "../../../geometry/polygon.ts";
import { pathOf } from "../../../geometry/svg-path.ts";
import { doubtsUpTo } from "../../../scene/decks/painted-zones.ts";
import { PickedPlaces } from "../../../scene/decks/picked-places.tsx";
import type { Hit } from "../../../scene/view-props.ts";
import { placeNear, stopPicking, togglePlace } from "../../shared/stage/pick-places.ts";
import { inScene, overPlan, planHandle, usePickTool } from "../../shared/stage/slots.ts";
import { useResult } from "../../shared/state/results.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useView } from "../../shared/state/view-store.ts";
import { Tick } from "../../shared/ui/choices.tsx";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { PlaceAnswers } from "../../shared/verdict/place-answers.tsx";
import "./pick-card.css";

const PICKED_COLOUR = "#0a6cff";
const HINT =
  "Click or tap the violet places on the ship, or tick them here. Then answer for all that you picked.";

/** The plan is framed with this much round the places, which keeps them clear of the card. */
const MARGIN_M = 10;

/** The places over the zones, which can hide them, and the picked ones on top. It frames them as it appears. */
function PlacesOnPlan({ places, ids }: { places: PlaceInDoubt[]; ids: string[] }) {
  const [corners] = useState(() => places.flatMap((place) => ringsOf(place.places).flat()));
  useEffect(() => {
    if (corners.length === 0) return undefined;
    const { minX, minY, maxX, maxY } = boundsOf(corners);
    const [dx, dy] = [MARGIN_M + (maxX - minX) / 2, MARGIN_M];
    const bounds = { minX: minX - dx, maxX: maxX + dx, minY: minY - dy, maxY: maxY + dy };
    // A plan that has just opened frames the whole ship first.
    const waiting = setTimeout(() => planHandle.current?.(bounds));
    return () => clearTimeout(waiting);
  }, [corners]);
  return (
    <g className="picked-places">
      {[false, true].map((picked) =>
        places
          .filter(({ id }) => ids.includes(id) === picked)
          .map(({ id, places: shape }) => (
            <path
              key={id}
              d={pathOf(shape)}
              color={picked ? PICKED_COLOUR : DOUBT_INK}
              data-picked={picked}
            />
          )),
      )}
    </g>
  );
}

/** Picks several places in doubt, in the picture or from a list, and answers for them at once. */
export default function PickCard({ ids }: { ids: string[] }) {
  const { decks } = useSite().vessel;
  const { assessment } = useResult();
  const { projection, isolatedDeckId } = useView();
  const doubts = doubtsUpTo(assessment);
  const picked = useMemo(
    () => doubtsUpTo(assessment).filter(({ id }) => ids.includes(id)),
    [assessment, ids],
  );
  const shown = doubtsUpTo(assessment, decks.find(({ id }) => id === isolatedDeckId)?.z);
  const noneLeft = assessment?.placesInDoubt.length === 0;

  function pick({ at }: Hit) {
    const place = placeNear(shown, at, projection === "drawing");
    if (place) togglePlace(place.id);
  }
  usePickTool(HINT, pick, stopPicking);
  useEffect(() => {
    if (noneLeft) stopPicking();
  }, [noneLeft]);

  return (
    <section
      className="probe pick-card card stack"
      aria-label="Pick places"
      data-covers-view
      style={{ borderTopColor: DOUBT_INK }}
    >
      <div className="row">
        <h2 className="grow">Can anyone be here?</h2>
        <output className="hint">{picked.length} picked</output>
        <IconButton icon={X} label="Close" onClick={stopPicking} />
      </div>
      <div className="pick-list">
        <p className="hint">{HINT}</p>
        {doubts.map(({ id, name }) => (
          <Tick key={id} label={name} checked={ids.includes(id)} onChange={() => togglePlace(id)} />
        ))}
      </div>
      {!!assessment?.reflections.length && (
        <p className="hint">
          A place that only a reflection reaches is not listed. Answer for it in that finding, under Check.
        </p>
      )}
      <PlaceAnswers places={picked} naming />
      <inScene.In>
        <PickedPlaces key="picked" places={picked} colour={PICKED_COLOUR} />
      </inScene.In>
      <overPlan.In>
        <PlacesOnPlan places={shown} ids={ids} />
      </overPlan.In>
    </section>
  );
}
