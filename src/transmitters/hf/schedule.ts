import { POWER_COLUMNS } from "../amplifier.ts";
import { SHARED_COLUMNS } from "../columns.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import type { HfAntenna } from "./hf.ts";

export const HF_SCHEDULE: Schedule<HfAntenna> = {
  columns: { ...COMMON_COLUMNS, powerW: POWER_COLUMNS.powerW, lengthM: SHARED_COLUMNS.lengthM, keepAwayM:{label:"Keep-away distance",quantity:"distance",named:/\bkeep away\b/,also:/^distance$/} },
  claim: (type) => (/\b(mf|hf)\b/i.test(type) ? 6 : 0),
  gigahertzBelow: 0,
  aperture: false,
};
