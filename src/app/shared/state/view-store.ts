import { createRef } from "react";
import { create } from "zustand";
import type { Mode } from "../../../exposure/assessment.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import { METRIC, type Units } from "../../../rf/units.ts";
import type { Layers, Projection, ViewHandle, ViewProps } from "../../../scene/view-props.ts";
import type { Site } from "../../../site/site.ts";
import { useSiteStore } from "./site-store.ts";

/** How the open site is being looked at. None of this is part of the site file. */
interface ViewState {
  task: string;
  mode: Mode;
  units: Units;
  /** `drawing` is the plan, which needs no WebGL. */
  projection: Exclude<Projection, "plan"> | "drawing";
  webglFailed: boolean;
  layers: Layers;
  heat: boolean;
  attitude?: ViewProps["attitude"];
  selectedAntennaId?: string;
  /** A newly opened site, until its full check has chosen what to show. */
  asOpened?: Site;
  /** The 3D view shows the selected antenna alone. */
  closeUp: boolean;
  /** The 3D view shows the selected antenna's worst case, on this deck if it has a zone there. */
  worstCase?: { deckId?: string };
  /** The points that are picked for the ruler, while it is in use. */
  ruler?: Vec3[];
  isolatedDeckId?: string;
  /** Where the feet are of the person whose exposure is shown. */
  probe?: Vec3;
  /** The mast or funnel that was last clicked. */
  climbedId?: string;
  /** The places in doubt that will get one answer, while several are being picked. */
  pickedPlaceIds?: string[];
}

const UNITS_KEY = "radhaz-units";

function storedUnits(): Units {
  try {
    const [length, density] = (localStorage.getItem(UNITS_KEY) ?? "").split(" ");
    return { length: length === "ft" ? "ft" : "m", density: density === "W/m²" ? "W/m²" : "mW/cm²" };
  } catch {
    return METRIC;
  }
}

export const useView = create<ViewState>(() => ({
  task: "antennas",
  mode: "envelope",
  units: storedUnits(),
  projection: "perspective",
  webglFailed: false,
  layers: { beams: true, swept: false, elevationCone: false, zones: true, labels: true },
  heat: false,
  closeUp: false,
}));

export const setView = useView.setState;
export const useUnits = (): Units => useView((view) => view.units);

export function setUnits(units: Units): void {
  setView({ units });
  try {
    localStorage.setItem(UNITS_KEY, `${units.length} ${units.density}`);
  } catch {
    // The choice still holds for this visit.
  }
}

/** The 3D view's camera; null while the 2D plan is shown. */
export const viewHandle = createRef<ViewHandle>();

// A newly opened site starts with a full view; after an edit, whatever no longer exists is let go.
useSiteStore.subscribe(({ site, opened }, before) => {
  const { selectedAntennaId, isolatedDeckId } = useView.getState();
  if (opened !== before.opened) {
    const selected = site.antennas[0]?.id;
    setView({
      selectedAntennaId: selected,
      asOpened: site,
      closeUp: false,
      worstCase: undefined,
      ruler: undefined,
      isolatedDeckId: undefined,
      probe: undefined,
      climbedId: undefined,
      pickedPlaceIds: undefined,
      attitude: undefined,
      mode: "envelope",
    });
    return;
  }
  if (selectedAntennaId && !site.antennas.some(({ id }) => id === selectedAntennaId))
    setView({ selectedAntennaId: undefined });
  if (isolatedDeckId && !site.vessel.decks.some(({ id }) => id === isolatedDeckId))
    setView({ isolatedDeckId: undefined });
  if (site.vessel !== before.site.vessel) setView({ probe: undefined });
});
