import type { Antenna } from "../site/antenna.ts";
import { installationsOf } from "../site/radome.ts";
import { transmits } from "../site/roles.ts";

/** What gets a label: each radome or other antenna that transmits, muted or not, as a label stays on when settings change. */
export const labelledOf = (antennas: Antenna[]) => installationsOf(antennas.filter(transmits));
