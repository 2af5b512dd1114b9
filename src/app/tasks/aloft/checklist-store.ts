import { create } from "zustand";
import { emptyChecklist, upToDate, withTick, type Checklist, type Subject } from "../../../aloft/ticks.ts";
import { currentSite, useSiteStore } from "../../shared/state/site-store.ts";
import { chooseWork, useWork } from "../../shared/state/work-store.ts";
import { shipKey } from "./ship-key.ts";
import { JOB_KEY, loadJob, storeJob } from "./stored-job.ts";

const CLOCK_CHECK_MS = 5000;

/** The ticks of the chosen job. `stored` is false where the browser would not keep them. */
export const useChecklist = create(() => ({ list: emptyChecklist({ ship: "", job: "" }), stored: true }));

function subjectNow(): Subject {
  const work = useWork.getState().chosen?.work;
  return {
    ship: shipKey(currentSite()),
    job: work ? JSON.stringify([work.at, work.to, work.reachM, work.heightRangeM, work.who]) : "",
  };
}

/** Another tab may have ticked or unticked for the same job. */
function listNow(): Checklist {
  const { list } = useChecklist.getState();
  const stored = loadJob()?.list;
  const latest = stored?.ship === list.ship && stored.job === list.job ? stored : list;
  return upToDate(latest, subjectNow(), Date.now());
}

function keep(list: Checklist): void {
  useChecklist.setState({ list, stored: storeJob({ chosen: useWork.getState().chosen, list }) });
}

const refresh = () => keep(listNow());

export const tick = (antennaId: string, ticked: boolean): void =>
  keep(withTick(listNow(), antennaId, ticked, Date.now()));

/** Takes up the stored job, if it is for this very ship and no other has been chosen. From then on it is kept stored. */
export function keepJob(): void {
  const stored = loadJob();
  if (stored) {
    useChecklist.setState({ list: stored.list });
    if (!useWork.getState().chosen && stored.list.ship === shipKey(currentSite())) chooseWork(stored.chosen);
  }
  refresh();
  useWork.subscribe(refresh);
  useSiteStore.subscribe(() => useWork.getState().chosen && refresh());
  const checkClock = () => useChecklist.getState().list.ticks.length > 0 && refresh();
  setInterval(checkClock, CLOCK_CHECK_MS);
  // Timers stop while a phone sleeps.
  addEventListener("visibilitychange", checkClock);
  // To store it here would wake the other tab in turn, without end.
  addEventListener("storage", ({ key }) => key === JOB_KEY && useChecklist.setState({ list: listNow() }));
}
