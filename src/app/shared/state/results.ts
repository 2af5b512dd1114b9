import { create } from "zustand";
import type { Assessment, Mode } from "../../../exposure/assessment.ts";
import type { BeamClearance } from "../../../exposure/head-clearance.ts";
import type { DeckHeat } from "../../../exposure/heat-map.ts";
import { messageOf } from "../../../input/input-error.ts";
import { exposureInputs, type Site } from "../../../site/site.ts";
import type { AssessApi } from "./assess-worker.ts";
import { keepUnchanged } from "../../../input/keep-unchanged.ts";
import { notifyError } from "./notices.ts";
import { WorkerClient } from "../worker/client.ts";
import { useSiteStore } from "./site-store.ts";
import { useView } from "./view-store.ts";

const COARSE_HEAT_CELLS = 4000;

interface Question {
  site: Site;
  mode: Mode;
}

interface Answer extends Question {
  /** Questions are numbered, so that a slow answer cannot replace a later one. */
  number: number;
  coarse: boolean;
  assessment: Assessment;
  heat?: DeckHeat[];
  clearances?: BeamClearance[];
}

const useResults = create<{ asked: number; answer?: Answer; failure?: string }>(() => ({ asked: 0 }));

/** The share done of a long full check of the site as it now stands. */
export const useCheckProgress = create<number | undefined>(() => undefined);

export interface Result {
  /** `current` alone may be acted on. `rough` is up to date but coarse; `stale` is for an earlier site. */
  status: "current" | "rough" | "stale" | "failed";
  assessment?: Assessment;
  /** The site that the assessment is for. */
  assessed?: Site;
  heat?: DeckHeat[];
  /** These follow a full check, and are given only while it is current. */
  clearances?: BeamClearance[];
  failure?: string;
}

export const latestAssessment = (): Assessment | undefined => useResults.getState().answer?.assessment;

export function useResult(): Result {
  const { asked, answer, failure } = useResults();
  if (failure) return { status: "failed", failure };
  const status = answer?.number !== asked ? "stale" : answer.coarse ? "rough" : "current";
  const { assessment, site: assessed, heat, clearances } = answer ?? {};
  return { status, assessment, assessed, heat, clearances: status === "current" ? clearances : undefined };
}

const startWorker = () => new Worker(new URL("./assess-worker.ts", import.meta.url), { type: "module" });

/** Keeps the results in step with the open site. Coarse checks have their own worker, so a drag never waits. */
export function followSite(): void {
  const clients = {
    coarse: new WorkerClient<AssessApi>(startWorker),
    full: new WorkerClient<AssessApi>(startWorker),
  };
  let last: (Question & { opened: number; heat: boolean; dragging: boolean }) | undefined;
  let firstForThisSite = 0;

  function ask(question: Question, number: number, coarse: boolean, withHeat: boolean): void {
    const { site, mode } = question;
    const isLatest = () => number === useResults.getState().asked;
    clients[coarse ? "coarse" : "full"].run({
      work: async (api, onProgress) => ({
        assessment: await (coarse ? api.assess(site, { mode, coarse }) : api.review(site, mode, onProgress)),
        heat: withHeat ? await api.heatMap(site, mode, coarse ? COARSE_HEAT_CELLS : undefined) : undefined,
      }),
      onProgress: (share) => isLatest() && useCheckProgress.setState(share, true),
      onDone(found) {
        const { answer } = useResults.getState();
        const superseded = answer && (answer.number > number || (answer.number === number && coarse));
        if (superseded || number < firstForThisSite) return;
        const given = { site, mode, number, coarse, ...found };
        useResults.setState({ answer: given });
        if (coarse || !isLatest()) return;
        clients.full.run({
          work: (api) => api.clearances(site, mode),
          onDone: (clearances) => isLatest() && useResults.setState({ answer: { ...given, clearances } }),
          onError: (error) => isLatest() && notifyError("The heights of the beams were not found", error),
        });
      },
      onError: (error) => isLatest() && useResults.setState({ failure: messageOf(error), answer: undefined }),
    });
  }

  function update(): void {
    const { site, opened, beforeDrag } = useSiteStore.getState();
    const { mode, heat } = useView.getState();
    const question = keepUnchanged(last, {
      site: exposureInputs(site),

      mode,
      opened,
      heat,
      dragging: beforeDrag !== undefined,
    });
    if (question === last) return;
    const asked = useResults.getState().asked + 1;
    if (opened !== last?.opened) firstForThisSite = asked;
    useResults.setState({
      asked,
      failure: undefined,
      ...(firstForThisSite === asked && { answer: undefined }),
    });
    useCheckProgress.setState(undefined, true);
    ask(question, asked, true, heat);
    if (!question.dragging) ask(question, asked, false, heat);
    last = question;
  }

  useSiteStore.subscribe(update);
  useView.subscribe(update);
  update();
}
