import type { Remote } from "comlink";
import { useState } from "react";
import type { CommissioningPoint } from "../../../../fixes/commissioning-points.ts";
import { describePointing, dishesToCommission } from "../../../../fixes/commissioning.ts";
import { formatDensity } from "../../../../rf/units.ts";
import type { Reading } from "../../../../site/reading.ts";
import { nameOf } from "../../../../site/site.ts";
import { useSite } from "../../../shared/state/site-store.ts";
import { useSteady } from "../../../shared/state/use-steady.ts";
import { useUnits } from "../../../shared/state/view-store.ts";
import { JobProgress } from "../../../shared/ui/job-progress.tsx";
import { useJob } from "../../../shared/worker/use-job.ts";
import type { CommissioningApi } from "./commissioning-worker.ts";
import { ReadingForm } from "./reading-form.tsx";

const startWorker = () =>
  new Worker(new URL("./commissioning-worker.ts", import.meta.url), { type: "module" });

const draftFor = ({ tag, dish, at, pointing }: CommissioningPoint) => ({
  id: tag,
  at,
  antennaIds: [dish.id],
  commanded: { antennaId: dish.id, ...pointing },
  note: `Commissioning point ${tag}`,
});

const isTakenAt = ({ dish, at, pointing }: CommissioningPoint, { commanded, ...reading }: Reading): boolean =>
  commanded?.antennaId === dish.id &&
  describePointing(commanded) === describePointing(pointing) &&
  at.every((metres, axis) => Math.abs(metres - reading.at[axis]!) <= 0.5);

/** The points of the pack's commissioning sheet. Pressing one asks for its reading. */
export function CommissioningList({ onAdd }: { onAdd(reading: Reading): void }) {
  const site = useSite();
  const units = useUnits();
  // Readings move no point, so the list stays while they are entered.
  const ship = useSteady({
    ...site,
    readings: undefined,
    marking: undefined,
    drawings: undefined,
    revisions: undefined,
    options: undefined,
  });
  const job = useJob(
    startWorker,
    dishesToCommission(site).length > 0 ? ship : undefined,
    (api: Remote<CommissioningApi>, input) => api.points(input),
  );
  const [openTag, open] = useState<string>();
  if (!job.result) return <JobProgress job={job} label="Finding the commissioning points" />;
  const { points, leftOut } = job.result;
  if (points.length + leftOut.length === 0) return null;
  return (
    <>
      <p className="hint">
        <strong>Commissioning sheet.</strong> Get it under Fix or in the pack.
        {points.length > 0 &&
          " Transmit only as it says, with the decks cleared. Then choose a point to enter its reading."}
      </p>
      {points.length > 0 && (
        <ul className="list" aria-label="Commissioning points">
          {points.map((point) => {
            const { tag, dish, deck, pointing, muted, liveMWcm2 } = point;
            const title = `${tag} ${nameOf(dish)}: ${describePointing(pointing)}`;
            const expected = muted ? "Must be muted" : `Live: up to ${formatDensity(liveMWcm2, units)}`;
            const taken = site.readings?.filter((reading) => isTakenAt(point, reading)) ?? [];
            const state = `${nameOf(deck)}: ${taken.length > 0 ? `entered as ${taken.map(({ id }) => id).join(", ")}` : "no reading yet"}`;
            return (
              <li key={tag} className="stack">
                <button
                  className="item mark-row"
                  aria-label={`${title}. ${expected}. ${state}`}
                  aria-expanded={tag === openTag}
                  onClick={() => open(tag === openTag ? undefined : tag)}
                >
                  <span className="grow">
                    <strong>{title}</strong>
                    <span>{expected}</span>
                    <span className="hint">{state}</span>
                  </span>
                </button>
                {tag === openTag && (
                  <ReadingForm
                    key={JSON.stringify(draftFor(point))}
                    reading={draftFor(point)}
                    onSave={(reading) => {
                      onAdd(reading);
                      open(undefined);
                    }}
                    onCancel={() => open(undefined)}
                  />
                )}
              </li>
            );
          })}
        </ul>
      )}
      {leftOut.map(({ dish, message }) => (
        <p key={`${dish.id} ${message}`} className="hint">
          <strong>{nameOf(dish)}.</strong> {message}
        </p>
      ))}
    </>
  );
}
