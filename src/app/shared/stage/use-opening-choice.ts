import { useLayoutEffect } from "react";
import { useResult } from "../state/results.ts";
import { useSiteStore } from "../state/site-store.ts";
import { setView, useView } from "../state/view-store.ts";
import { worstOffender } from "./worst-offender.ts";

/** Selects the worst offender once a newly opened site is first checked, unless the user has begun work. */
export function useOpeningChoice(): void {
  const { assessment } = useResult();
  useLayoutEffect(() => {
    const { asOpened, selectedAntennaId } = useView.getState();
    if (!assessment || !asOpened) return;
    const { site } = useSiteStore.getState();
    const untouched = site.antennas === asOpened.antennas && selectedAntennaId === site.antennas[0]?.id;
    const worst = untouched ? worstOffender(site, assessment) : undefined;
    setView({ asOpened: undefined, selectedAntennaId: worst ?? selectedAntennaId });
  }, [assessment]);
}
