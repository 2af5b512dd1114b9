import { useMemo, useState } from "react";
import { worstCaseOf, type WorstCase } from "../../../review/worst-case.ts";
import { useResult } from "../state/results.ts";
import { useSite, useSiteStore } from "../state/site-store.ts";
import { useView } from "../state/view-store.ts";
import { useCloseUp } from "./use-close-up.ts";

/** Whether the picture can show a worst case just now. */
export function useWorstCaseOffered(): boolean {
  // From the side, a ship that is heeled cannot be measured or dragged on.
  const in3d = useView(({ mode, projection }) => mode === "envelope" && projection === "perspective");
  // A step of a briefing stores the view as the sliders have it, so that is what must be seen.
  const briefing = useView(({ task }) => task === "brief");
  const { antennas } = useSite();
  return useCloseUp().beamsShown && in3d && !briefing && antennas.length > 0;
}

/** The worst case that the picture shows. While a check is under way or a radome is held, the ship keeps its lean. */
export function useWorstCase(): WorstCase | undefined {
  const { worstCase: asked, selectedAntennaId: antennaId, probe, closeUp } = useView();
  const { assessment, assessed, clearances } = useResult();
  const dragging = useSiteStore((state) => state.beforeDrag !== undefined);
  const wanted = useWorstCaseOffered() && asked && !closeUp;
  const found = useMemo(() => {
    if (!wanted || dragging || !assessed || assessment?.mode !== "envelope" || !antennaId) return undefined;
    const clearance = clearances?.find((each) => each.antennaId === antennaId)?.lowest;
    return worstCaseOf(assessed, assessment, { antennaId, deckId: asked.deckId, feet: probe, clearance });
  }, [wanted, dragging, assessed, assessment, clearances, antennaId, asked, probe]);
  const [held, setHeld] = useState(found);
  if (!dragging && held !== found) setHeld(found);
  const shown = dragging ? held : found;
  return wanted && shown?.antennaId === antennaId ? shown : undefined;
}
