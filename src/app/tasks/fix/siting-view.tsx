import { proxy } from "comlink";
import { useState } from "react";
import { adviceInputs } from "../../../fixes/changes.ts";
import { formatSkyLeft } from "../../../sky/sky-left.ts";
import {
  halfHeightM,
  idsMovedWith,
  moveAntenna,
  TALLEST_PEDESTAL_M,
  type SitingMap,
} from "../../../fixes/siting-map.ts";
import { counted, describeReserve, listed } from "../../../exposure/describe.ts";
import { subtract, type Vec2, type Vec3 } from "../../../geometry/frame.ts";
import { formatLength, formatSafeDistance } from "../../../rf/units.ts";
import type { Antenna } from "../../../site/antenna.ts";
import { describePlace } from "../../../site/frames.ts";
import { surfaceAt } from "../../../site/mounting.ts";
import { nameOf } from "../../../site/site.ts";
import { usePickTool } from "../../shared/stage/slots.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useSteady } from "../../shared/state/use-steady.ts";
import { setView, useUnits, useView } from "../../shared/state/view-store.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { LengthField } from "../../shared/ui/number-field.tsx";
import { planChanges } from "../../../site/plan-edits.ts";
import { Applied, apply } from "./applied.tsx";
import type { PlaceCheck } from "./fix-worker.ts";
import { SitingMarks } from "./siting-marks.tsx";
import { StressFields } from "./stress-fields.tsx";
import { useFixJob } from "./use-fix-job.ts";

const toTenths = (metres: number): number => Math.round(metres * 10) / 10;

function PlaceResult({ antenna, siting, sky }: PlaceCheck & { antenna: Antenna }) {
  const site = useSite();
  const units = useUnits();
  if (!siting)
    return (
      <p className="callout warning">
        No pedestal up to {formatLength(TALLEST_PEDESTAL_M, units, 0)} complies here.
      </p>
    );
  const { position, pedestalM, assessment } = siting;
  const pedestal = formatSafeDistance(pedestalM, units);
  const failing = [...assessment.decks.filter((deck) => !deck.compliant), ...assessment.placesInDoubt].map(
    ({ name }) => name,
  );
  const touched = site.antennas.filter(
    (other) =>
      !idsMovedWith(antenna, site).includes(other.id) &&
      Math.hypot(...subtract(other.position, position)) < halfHeightM(other) + halfHeightM(antenna),
  );
  const record = (
    <>
      <h3>Moved: {nameOf(antenna)}</h3>
      <p>
        To {describePlace(site, position, units)}, on a pedestal of {pedestal}.
      </p>
    </>
  );
  const there = position.every((metres, axis) => metres === antenna.position[axis]);
  return (
    <>
      <h3>Needs a pedestal of {pedestal} here</h3>
      <p>
        Its centre would be at {describePlace(site, position, units)}, z ={" "}
        {formatLength(position[2], units, 2)}.{" "}
        {failing.length === 0
          ? `No place would be over its limit.${assessment.reserve ? ` ${describeReserve(assessment.reserve)}.` : ""}`
          : `The other antennas would still put ${listed(failing)} over the limit, and this one may widen the zones there.`}
      </p>
      {sky && (
        <p>
          Sky left: {formatSkyLeft(sky.there)}, against {formatSkyLeft(sky.now)} now.
        </p>
      )}
      {touched.length > 0 && <p className="callout warning">It would touch {listed(touched.map(nameOf))}.</p>}
      <button
        className="primary"
        disabled={there}
        onClick={() =>
          apply((present) => planChanges(present, moveAntenna(present, antenna, position)), record)
        }
      >
        {there ? "It stands here" : "Move it here"}
      </button>
    </>
  );
}

function AntennaSiting({ antenna }: { antenna: Antenna }) {
  const site = useSite();
  const units = useUnits();
  const [chosen, setChosen] = useState<Vec2>();
  const [picking, setPicking] = useState(true);
  // The map does not depend on where the antenna now is, so a move leaves it standing.
  const anywhere: Antenna = { ...antenna, position: [0, 0, 0] };
  const asked = useSteady({
    site: moveAntenna(adviceInputs(site), antenna, anywhere.position),
    antenna: anywhere,
  });
  const [soFar, setSoFar] = useState<{ asked: typeof asked; map: SitingMap }>();
  const shading = useFixJob(asked, (api, input, onProgress) =>
    api.shade(
      input.site,
      input.antenna,
      onProgress,
      proxy((map: SitingMap) => setSoFar({ asked, map })),
    ),
  );
  const map = shading.result ?? (soFar?.asked === asked ? soFar.map : undefined);
  const unfinished = map?.cells.filter((cell) => cell.unfinished).length ?? 0;
  const [x, y] = chosen ?? antenna.position;
  const z = surfaceAt(site.vessel, [x, y], chosen ? Infinity : antenna.position[2], site.model);
  const foot: Vec3 | undefined = z === undefined ? undefined : [x, y, z];
  const place = useFixJob(foot && { site: adviceInputs(site), antenna, foot }, (api, input) =>
    api.checkPlace(input.site, input.antenna, input.foot),
  );
  usePickTool(
    picking ? "Click a place to try it" : undefined,
    ({ at }) => setChosen([toTenths(at[0]), toTenths(at[1])]),
    () => setPicking(false),
  );
  function choose(typed: Vec2): undefined {
    setChosen(typed);
  }
  const pedestalM = place.result?.siting?.pedestalM ?? 0;
  return (
    <>
      <SitingMarks
        name={nameOf(antenna)}
        map={map}
        chosen={chosen && foot && { foot, pedestalM, radiusM: halfHeightM(antenna) }}
      />
      <JobProgress job={shading} label={map ? "Checking reflections" : "Shading the ship"} />
      {unfinished > 0 && (
        <p className="callout warning">
          The map is not finished. Reflections are not yet checked at {counted(unfinished, "small square")},
          where the pedestal may have to be higher than shown. A place that you choose is always checked in
          full.
        </p>
      )}
      {map && (
        <p className="hint">
          The shade shows how high the antenna's centre must be to comply, with the safety allowance and all
          other antennas added. The height is rounded up. One point is tried in each{" "}
          {formatLength(map.cellM, units)} square: choose a place for its exact height.
        </p>
      )}
      {!!map?.aloneOn.length && (
        <p className="callout warning">
          The other antennas put {listed(map.aloneOn, 6)} over the limit by themselves with the safety
          allowance, so {nameOf(antenna)} is judged alone there. Moving it will not fix that.
        </p>
      )}
      <section className="card stack" aria-label="Place">
        <div className="fields">
          <LengthField label="Place x" value={x} onCommit={(metres) => choose([metres, y])} />
          <LengthField label="Place y" value={y} onCommit={(metres) => choose([x, metres])} />
        </div>
        {!picking && <button onClick={() => setPicking(true)}>Choose a place on the ship</button>}
        <div className="stack" aria-live="polite">
          {!foot && (
            <p className="callout warning">No deck or structure lies under this place. Choose another.</p>
          )}
          <JobProgress job={place} label="Checking this place" />
          {place.result && <PlaceResult antenna={antenna} {...place.result} />}
        </div>
      </section>
    </>
  );
}

export default function SitingView() {
  const { antennas, vessel } = useSite();
  const selectedId = useView((view) => view.selectedAntennaId);
  const antenna = antennas.find(({ id }) => id === selectedId) ?? antennas[0];
  if (!antenna || vessel.decks.length === 0)
    return <p className="callout warning">A siting map needs decks and an antenna. Add them first.</p>;
  return (
    <>
      <Select
        label="Antenna to site"
        value={antenna.id}
        options={antennas.map((each) => [each.id, nameOf(each)])}
        onChange={(id) => setView({ selectedAntennaId: id })}
      />
      <AntennaSiting key={antenna.id} antenna={antenna} />
      <Applied />
      <StressFields />
    </>
  );
}
