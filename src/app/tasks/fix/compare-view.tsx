import { Pin } from "lucide-react";
import { useEffect } from "react";
import { create } from "zustand";
import type { Site } from "../../../site/site.ts";
import { useVessels } from "../../shared/library/use-vessels.ts";
import { loadVessel, type StoredVessel } from "../../shared/library/vessel-db.ts";
import { readSiteFile } from "../../shared/library/site-files.ts";
import { overStage } from "../../shared/stage/slots.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { FileButton } from "../../shared/ui/files.tsx";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { Comparison } from "./comparison.tsx";
import { usePlanChoices } from "./plan-choices.ts";
import { useFixJob } from "./use-fix-job.ts";

/** The open site, as it is or with its plan made, or another site. */
interface Source {
  key: string;
  label: string;
  planned?: true;
  site?: Site;
}

type Side = "A" | "B";

const PRESENT: Source = { key: "present", label: "The present layout" };
const PLAN: Source = { key: "best", planned: true, label: "The recommended plan" };

/** Kept while the user edits or opens another vessel, until the page is closed. */
const useSources = create<Record<Side, Source> & { pinned?: Source; file?: Source }>(() => ({
  A: PRESENT,
  B: PLAN,
}));

function pin(site: Site): void {
  const time = new Date().toLocaleTimeString("en-GB", { timeStyle: "short" });
  const pinned = { key: "pinned", label: `Pinned at ${time}`, site };
  useSources.setState({ pinned, A: pinned, B: PRESENT });
}

async function chooseFile(side: Side, chosen: File): Promise<void> {
  try {
    const site = await readSiteFile(chosen);
    const file = { key: `file ${side} ${chosen.name}`, label: `File: ${chosen.name}`, site };
    useSources.setState({ file, [side]: file });
  } catch (error) {
    notifyError(`${chosen.name} was not compared`, error);
  }
}

const vesselKey = (id: string): string => `vessel ${id}`;
const vesselLabel = ({ name }: { name: string }): string => `Your vessel: ${name}`;

async function chooseVessel(side: Side, id: string): Promise<void> {
  const before = useSources.getState()[side];
  try {
    const { site } = await loadVessel(id);
    if (useSources.getState()[side] === before)
      useSources.setState({ [side]: { key: vesselKey(id), label: vesselLabel(site), site } });
  } catch (error) {
    notifyError("The vessel was not compared", error);
  }
}

function SourceChoice({ side, vessels }: { side: Side; vessels: StoredVessel[] }) {
  const { pinned, file, [side]: chosen } = useSources();
  const stored = vessels.map(({ id, site }) => ({
    id,
    key: vesselKey(id),
    label: vesselLabel(site),
  }));
  const sources = [PRESENT, pinned, PLAN, file, ...stored, chosen].filter((each) => each !== undefined);
  function choose(key: string) {
    const vessel = stored.find((each) => each.key === key);
    if (vessel) void chooseVessel(side, vessel.id);
    else useSources.setState({ [side]: sources.find((each) => each.key === key) });
  }
  return (
    <div className="compare-source">
      <Select
        label={`Layout ${side}`}
        value={chosen.key}
        options={[...new Map(sources.map(({ key, label }) => [key, label]))]}
        onChange={choose}
      />
      <FileButton
        accept=".json"
        aria-label={`File for layout ${side}`}
        onFiles={([picked]) => chooseFile(side, picked)}
      >
        File…
      </FileButton>
    </div>
  );
}

function useLayout(side: Side) {
  const present = useSite();
  const { site = present, planned, label } = useSources((sources) => sources[side]);
  const chosen = usePlanChoices();
  const job = useFixJob({ site: { ...site, drawings: undefined }, chosen: planned && chosen }, (api, input) =>
    api.layout(input.site, input.chosen),
  );
  return { job, shown: { title: `${side}. ${label}`, proposed: !!planned, layout: job.result } };
}

export default function CompareView() {
  const site = useSite();
  const { vessels: listed } = useVessels();
  const vessels = Array.isArray(listed) ? listed : [];
  // A vessel that was chosen earlier is compared as it now stands.
  useEffect(() => {
    for (const side of ["A", "B"] as const) {
      const { key } = useSources.getState()[side];
      const vessel = Array.isArray(listed) && listed.find(({ id }) => vesselKey(id) === key);
      if (vessel) void chooseVessel(side, vessel.id);
    }
  }, [listed]);
  const [a, b] = [useLayout("A"), useLayout("B")];
  return (
    <>
      <SourceChoice side="A" vessels={vessels} />
      <SourceChoice side="B" vessels={vessels} />
      <button onClick={() => pin(site)}>
        <Pin /> Pin the present layout
      </button>
      <p className="hint">
        Pin it, change the ship, and come back to see what the change did. The pin lasts until the page is
        closed. Comparing changes nothing.
      </p>
      <JobProgress job={a.job} label="Checking layout A" />
      <JobProgress job={b.job} label="Checking layout B" />
      <overStage.In>
        <Comparison key="comparison" sides={[a.shown, b.shown]} />
      </overStage.In>
    </>
  );
}
