import { useEffect, useLayoutEffect, useRef } from "react";
import { useResult } from "../state/results.ts";
import { useSiteStore } from "../state/site-store.ts";
import { setView, useView } from "../state/view-store.ts";
import { mainCause } from "./main-cause.ts";

/**
 * Selects the `mainCause` as a newly opened site is checked, unless the user has begun work. If people can be
 * over a limit, its worst case is shown.
 */
export function useOpeningChoice(): void {
  const { assessment, status } = useResult();
  const chosen = useRef<
    Pick<ReturnType<typeof useView.getState>, "asOpened" | "selectedAntennaId" | "worstCase">
  >({});
  useLayoutEffect(() => {
    const { asOpened, selectedAntennaId, worstCase } = useView.getState();
    if (!assessment || !asOpened) return;
    const { site } = useSiteStore.getState();
    const left =
      chosen.current.asOpened === asOpened ? chosen.current : { selectedAntennaId: site.antennas[0]?.id };
    const untouched =
      site.antennas === asOpened.antennas &&
      selectedAntennaId === left.selectedAntennaId &&
      worstCase === left.worstCase;
    if (!untouched) return setView({ asOpened: undefined });

    const fails = assessment.decks.some(({ compliant }) => !compliant) || assessment.placesInDoubt.length > 0;
    const causeId = mainCause(site, assessment) ?? selectedAntennaId;
    chosen.current = { asOpened, selectedAntennaId: causeId, worstCase: fails ? {} : undefined };
    setView(chosen.current);
  }, [assessment]);
  // Only once the camera has followed that choice.
  useEffect(() => {
    if (status === "current") setView({ asOpened: undefined });
  }, [status, assessment]);
}
