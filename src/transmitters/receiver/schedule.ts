import { DISH_SCHEDULE } from "../dish/schedule.ts";
import { COMMON_COLUMNS } from "../common.ts";
import type { Schedule } from "../kind.ts";
import type { ReceiverAntenna } from "./receiver.ts";

export const RECEIVER_SCHEDULE: Schedule<ReceiverAntenna> = {
  columns: { ...COMMON_COLUMNS, diameterM: DISH_SCHEDULE.columns.diameterM },
  claim: (type) => (/^(receiver|receive only)$/i.test(type) ? 6 : 0),
  gigahertzBelow: 0,
  aperture: false,
};
