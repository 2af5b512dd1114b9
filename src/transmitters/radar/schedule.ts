import { SHARED_COLUMNS } from "../columns.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import type { RadarAntenna } from "./schema.ts";

export const RADAR_SCHEDULE: Schedule<RadarAntenna> = {
  columns: { ...COMMON_COLUMNS, band: SHARED_COLUMNS.band, verticalBeamwidthDeg: SHARED_COLUMNS.verticalBeamwidthDeg, distances: SHARED_COLUMNS.distances, peakKw: {label:"Peak kW",named:/^peak kw$/}, meanPowerW:{label:"Mean power",quantity:"power",named:/\bmean power\b/}, scannerLengthM:{label:"Scanner length",quantity:"size",named:/\bscanner length\b/}, state:{label:"Scanner state",named:/^(scanner )?state$/}, distancesState:{label:"Distances state",named:/^distances state$/} },
  claim: (_type, has) => (has("peakKw") || has("scannerLengthM") || has("state") ? 5 : 0),
  gigahertzBelow: 30,
  aperture: false,
};
