import { LOSS_COLUMNS, POWER_COLUMNS } from "../amplifier.ts";
import { SHARED_COLUMNS } from "../columns.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import type { WhipAntenna } from "./law.ts";

export const WHIP_SCHEDULE: Schedule<WhipAntenna> = {
  columns: { ...COMMON_COLUMNS, ...POWER_COLUMNS, ...LOSS_COLUMNS, lengthM: SHARED_COLUMNS.lengthM, band: SHARED_COLUMNS.band, eirpDbw: SHARED_COLUMNS.eirpDbw,  },
  claim: (type, has) => (/\b(whip|omni|dipole|monopole)/i.test(type) ? 4 : has("lengthM") ? 1 : 0),
  gigahertzBelow: 0,
  aperture: false,
};
