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
  /** `drawing` is the 2D plan, which needs no WebGL. */
  projection: Projection | "drawing";
  webglFailed: boolean;
  layers: Layers;
  heat: boolean;
  attitude?: ViewProps["attitude"];
  selectedAntennaId?: string;
  /** A newly opened site, until its first check has chosen the antenna to select. */
  asOpened?: Site;
  /** The 3D view shows the selected antenna alone. */
  closeUp: boolean;
  isolatedDeckId?: string;
  /** Where the feet are of the person whose exposure is shown. */
  probe?: Vec3;
  /** The mast or funnel that was last clicked. */
  climbedId?: string;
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
  layers: { beams: true, swept: true, elevationCone: true, zones: true, labels: true },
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
      isolatedDeckId: undefined,
      probe: undefined,
      climbedId: undefined,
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
