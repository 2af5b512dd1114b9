import { LOSS_COLUMNS, POWER_COLUMNS } from "../amplifier.ts";
import { SHARED_COLUMNS } from "../columns.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import type { PanelAntenna } from "./law.ts";

export const PANEL_SCHEDULE: Schedule<PanelAntenna> = {
  columns: { ...COMMON_COLUMNS, powerW: POWER_COLUMNS.powerW, ...LOSS_COLUMNS, band: SHARED_COLUMNS.band, eirpDbw: SHARED_COLUMNS.eirpDbw, sizeM: {label:"Panel size",quantity:"size",named:/\bpanel size\b/}, scanLimitDeg: {label:"Scan limit",quantity:"angle",named:/\bscan limit\b/} },
  claim: (type, has) => (/^panel$/i.test(type) || has("sizeM") ? 5 : 0),
  gigahertzBelow: Infinity,
  aperture: true,
};
