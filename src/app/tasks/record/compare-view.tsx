import { useEffect, useMemo } from "react";
import { effectOf } from "../../../record/effect.ts";
import { stateOf } from "../../../site/revisions.ts";
import { useVessels } from "../../shared/library/use-vessels.ts";
import type { StoredVessel } from "../../shared/library/vessel-db.ts";
import { overStage } from "../../shared/stage/slots.ts";
import { usePlanChoices } from "../../shared/state/plan-choices.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Alert } from "../../shared/ui/alert.tsx";
import { Select } from "../../shared/ui/choices.tsx";
import { FileButton } from "../../shared/ui/files.tsx";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { Comparison } from "./comparison.tsx";
import { OptionList } from "./option-list.tsx";
import { PrintButton } from "./print-button.tsx";
import {
  chooseFile,
  chooseVessel,
  ownSources,
  PLAN_KEY,
  sourceFor,
  useChosen,
  vesselKey,
  vesselLabel,
  type Side,
  type Source,
} from "./sources.ts";
import { useLayout } from "./use-layout.ts";

/** Each side is taken with its planned work done. Otherwise it would also have the signs of the ship as fitted. */
function useSide(side: Side, own: Source[]) {
  const source = sourceFor(
    side,
    useChosen((chosen) => chosen[side]),
    own,
  );
  const opened = useMemo(() => source.open(), [source]);
  const choices = usePlanChoices();
  const isPlan = source.key === PLAN_KEY;
  const job = useLayout(opened.site && { ...opened.site, planned: undefined }, isPlan ? choices : undefined);
  const layout = job.result;
  const state = useMemo(() => {
    if (!opened.state || !layout) return undefined;
    const { drawings } = opened.state;
    return {
      ...(isPlan ? stateOf(layout.site) : opened.state),
      drawings,
      planned: undefined,
      revision: undefined,
    };
  }, [opened, layout, isPlan]);
  const unfinished = !!opened.site?.planned;
  const words = isPlan
    ? ", not applied"
    : unfinished && !source.proposed
      ? ", with its planned work done"
      : "";
  const name = `${source.label}${words}${opened.modelNote ? ", without its own 3D model" : ""}`;
  const proposed = unfinished || !!source.proposed;
  return { side, source, opened, job, layout, state, name, proposed };
}

interface ChoiceProps {
  shown: ReturnType<typeof useSide>;
  own: Source[];
  vessels: StoredVessel[];
}

function SourceChoice({ shown: { side, source, opened }, own, vessels }: ChoiceProps) {
  const stored = vessels.map(({ id, site }) => ({ id, key: vesselKey(id), label: vesselLabel(site) }));
  function choose(key: string) {
    const vessel = stored.find((each) => each.key === key);
    if (vessel) void chooseVessel(side, vessel.id);
    else useChosen.setState({ [side]: key });
  }
  return (
    <>
      <div className="with-action">
        <Select
          label={`Layout ${side}`}
          value={source.key}
          options={[...new Map([...own, ...stored, source].map(({ key, label }) => [key, label]))]}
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
      <Alert>{opened.fault}</Alert>
      {opened.modelNote && <p className="callout warning">{opened.modelNote}</p>}
    </>
  );
}

export function CompareView() {
  const site = useSite();
  const units = useUnits();
  const { vessels: listed } = useVessels();
  // A vessel that was chosen earlier is compared as it now stands.
  useEffect(() => {
    for (const side of ["A", "B"] as const) {
      const chosen = useChosen.getState()[side];
      if (typeof chosen !== "object" || !Array.isArray(listed)) continue;
      const vessel = listed.find(({ id }) => vesselKey(id) === chosen.key);
      if (vessel) void chooseVessel(side, vessel.id);
    }
  }, [listed]);
  const own = useMemo(() => ownSources(site), [site]);
  const [a, b] = [useSide("A", own), useSide("B", own)];
  const effect = useMemo(
    () =>
      a.state &&
      b.state &&
      effectOf({ before: a.state, after: b.state }, a.layout!.summary, b.layout!.summary, units),
    [a.state, b.state, a.layout, b.layout, units],
  );
  const printed = ({ name, proposed, layout }: typeof a) => ({ title: name, proposed, ...layout! });
  const drawn = ({ side, name, proposed, layout }: typeof a) => ({
    title: `${side}. ${name}`,
    proposed,
    layout,
  });
  return (
    <>
      {[a, b].map((shown) => (
        <SourceChoice
          key={shown.side}
          shown={shown}
          own={own}
          vessels={Array.isArray(listed) ? listed : []}
        />
      ))}
      <PrintButton
        make={(api) => api.comparison({ sides: [printed(a), printed(b)], effect: effect!, units })}
        subject={effect ?? site}
        fileName="comparison.pdf"
        disabled={!effect}
      >
        Print this comparison
      </PrintButton>
      <JobProgress job={a.job} label="Checking layout A" />
      <JobProgress job={b.job} label="Checking layout B" />
      <OptionList />
      <overStage.In>
        <Comparison key="comparison" sides={[drawn(a), drawn(b)]} effect={effect} />
      </overStage.In>
    </>
  );
}
