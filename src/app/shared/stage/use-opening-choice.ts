import { useEffect, useLayoutEffect, useRef } from "react";
import { useResult } from "../state/results.ts";
import { useSiteStore } from "../state/site-store.ts";
import { setView, useView } from "../state/view-store.ts";
import { worstOffender } from "./worst-offender.ts";

/**
 * Selects the worst offender as a newly opened site is checked, unless the user has begun work. If people can be
 * over a limit, its worst case is shown.
 */
export function useOpeningChoice(): void {
  const { assessment, status } = useResult();
  const chosen = useRef<string>(undefined);
  useLayoutEffect(() => {
    const { asOpened, selectedAntennaId } = useView.getState();
    if (!assessment || !asOpened) return;
    const { site } = useSiteStore.getState();
    const untouched =
      site.antennas === asOpened.antennas &&
      (selectedAntennaId === site.antennas[0]?.id || selectedAntennaId === chosen.current);
    if (!untouched) return setView({ asOpened: undefined });
    chosen.current = worstOffender(site, assessment) ?? selectedAntennaId;
    const fails = assessment.decks.some(({ compliant }) => !compliant) || assessment.placesInDoubt.length > 0;
    setView({ selectedAntennaId: chosen.current, worstCase: fails ? {} : undefined });
  }, [assessment]);
  // Only once the camera has followed that choice.
  useEffect(() => {
    if (status === "current") setView({ asOpened: undefined });
  }, [status, assessment]);
}
