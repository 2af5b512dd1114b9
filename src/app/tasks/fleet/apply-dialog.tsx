import { dayOf } from "../../../input/day.ts";
import { changesSinceIssue } from "../../../record/issue.ts";
import type { Remote } from "comlink";
import { useMemo, useState } from "react";
import { counted } from "../../../exposure/describe.ts";
import { describeNotCarriedOver, type LeadChange } from "../../../record/sisters-change.ts";
import { applyToSister } from "../../../record/sisters.ts";
import type { Units } from "../../../rf/units.ts";
import { joinRestrictedDecks } from "../../../site/join-restricted.ts";
import { withOption } from "../../../site/revisions.ts";
import type { Site } from "../../../site/site.ts";
import { readSiteFile } from "../../shared/library/site-files.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Alert } from "../../shared/ui/alert.tsx";
import { Select } from "../../shared/ui/choices.tsx";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { FileButton } from "../../shared/ui/files.tsx";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import type { OnProgress } from "../../shared/worker/client.ts";
import { useJob } from "../../shared/worker/use-job.ts";
import { changeStored, freeName, reasonFor, type Chosen } from "./chosen-vessels.ts";
import type { FleetApi, Source } from "./fleet-worker.ts";
import { SisterPreview, type Preview } from "./sister-preview.tsx";
import { startWorker } from "./use-fleet.ts";

interface Order {
  site: Site;
  source: Source;
  sisters: Chosen[];
  units: Units;
}

async function previewAll(
  api: Remote<FleetApi>,
  { site, source, sisters, units }: Order,
  onProgress: OnProgress,
) {
  const lead = await api.change(site, source, units);
  const previews: Preview[] = [];
  for (const sister of lead.changes.length > 0 ? sisters : []) {
    try {
      previews.push({ ...sister, outcome: await api.preview(lead, sister.id, units) });
    } catch (error) {
      previews.push({ ...sister, fault: reasonFor(error) });
    }
    onProgress(previews.length / sisters.length);
  }
  return { lead, previews };
}

/** The changed sister, who keeps her earlier state as an option. */
function changed(lead: LeadChange, sister: Site): Site {
  const now = new Date();
  const name = freeName(
    `Before the sister's change of ${dayOf(now)}`,
    (sister.options ?? []).map(({ id }) => id),
  );
  return applyToSister(lead, withOption(joinRestrictedDecks(sister), name, now)).site;
}

/** Then the change to carry over is the one that led to the last revision. A damaged one is reported by the preview. */
function isAsIssued(site: Site): boolean {
  try {
    return changesSinceIssue(site)?.length === 0;
  } catch {
    return false;
  }
}

type Choice = { key: string; label: string; source: Source };

const choicesFor = (site: Site, others: Chosen[]): Choice[] => [
  ...(site.planned
    ? [{ key: "planned", label: "Her planned work", source: { planned: true as const } }]
    : []),
  ...(site.revisions ?? []).toReversed().map(({ id, date }) => ({
    key: `revision ${id}`,
    label: `All changes since revision ${id} of ${date}`,
    source: { revision: id },
  })),
  ...others.map(({ id, name }) => ({
    key: `vessel ${id}`,
    label: `All that differs from ${name}`,
    source: { vesselId: id },
  })),
];

interface Props {
  sisters: Chosen[];
  /** Every stored vessel but the open one. */
  others: Chosen[];
  onClose(): void;
}

export function ApplyDialog({ sisters, others, onClose }: Props) {
  const [site, units] = [useSite(), useUnits()];
  const [choices, setChoices] = useState(() => choicesFor(site, others));
  // Another vessel is never the default: all her own figures would count as the change.
  const [choice, setChoice] = useState(() => {
    const own = choices.filter(({ source }) => !("vesselId" in source));
    return own.length > 1 && !site.planned && isAsIssued(site) ? own[1] : own[0];
  });
  const [fileFault, setFileFault] = useState<string>();
  const [applied, setApplied] = useState<"running" | { count: number; faults: string[] }>();
  const order = useMemo(
    () => choice && { site, source: choice.source, sisters, units },
    [site, choice, sisters, units],
  );
  const job = useJob(startWorker, order, previewAll);
  const { lead, previews = [] } = job.result ?? {};
  const toChange = previews.filter(({ outcome }) => outcome?.changes.length);

  async function takeFile([file]: [File, ...File[]]) {
    try {
      const source = { file: await readSiteFile(file) };
      const added = { key: `file ${choices.length}`, label: `All that differs from ${file.name}`, source };
      setChoices([added, ...choices]);
      setChoice(added);
      setFileFault(undefined);
    } catch (error) {
      setFileFault(`${file.name} was not read. ${reasonFor(error)}`);
    }
  }

  async function apply() {
    setApplied("running");
    const faults: string[] = [];
    for (const { id, name, outcome } of toChange) {
      await changeStored({ id, revision: outcome!.revision }, (sister) => changed(lead!, sister)).catch(
        (error) => faults.push(`${name} was not changed. ${reasonFor(error)}`),
      );
    }
    setApplied({ count: toChange.length - faults.length, faults });
  }

  return (
    <Dialog
      title={`Apply the change on ${site.name || "the open ship"} to her sisters`}
      wide
      onClose={onClose}
    >
      <fieldset className="row fleet-source" disabled={!!applied}>
        <Select
          label="The change"
          value={choice?.key ?? ""}
          options={[
            ...(choice ? [] : [["", "Choose the ship as it was before…"] as const]),
            ...choices.map(({ key, label }) => [key, label] as const),
          ]}
          onChange={(chosen) => setChoice(choices.find(({ key }) => key === chosen))}
        />
        <FileButton accept=".json,application/json" onFiles={takeFile}>
          Use an earlier site file
        </FileButton>
      </fieldset>
      <Alert>{fileFault}</Alert>
      <JobProgress job={job} label="Checking each ship" />
      {lead && (
        <>
          <h3>
            {lead.changes.length > 0
              ? counted(lead.changes.length, "change")
              : "There is no change to apply."}
          </h3>
          <ul className="list fleet-changes">
            {lead.changes.map(({ message }, i) => (
              <li key={i}>{message}</li>
            ))}
          </ul>
          <p className="hint">{describeNotCarriedOver(lead)}</p>
          <ul className="list" aria-label="Sister ships">
            {previews.map((preview) => (
              <SisterPreview key={preview.id} {...preview} />
            ))}
          </ul>
        </>
      )}
      <div className="stack fleet-apply">
        {typeof applied === "object" ? (
          <>
            <output className={applied.faults.length > 0 ? "callout warning" : "callout done"}>
              Changed {counted(applied.count, "ship")}. To go back, open a ship and go to Record: her earlier
              state is saved there as an option.
            </output>
            {applied.faults.map((fault, i) => (
              <Alert key={i}>{fault}</Alert>
            ))}
          </>
        ) : (
          <div className="row">
            <button className="primary" disabled={toChange.length === 0 || !!applied} onClick={apply}>
              Apply to {counted(job.result ? toChange.length : sisters.length, "ship")}
            </button>
            <span className="hint">
              The change is added as planned work. Each ship keeps her earlier state as an option.
            </span>
          </div>
        )}
      </div>
    </Dialog>
  );
}
