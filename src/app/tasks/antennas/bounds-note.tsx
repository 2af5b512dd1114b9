import { basisOf } from "../../../exposure/emitter.ts";
import { formatSafeDistance } from "../../../rf/units.ts";
import type { Antenna } from "../../../site/antenna.ts";
import { savingOf } from "../../../transmitters/saving.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";

/** What a bound is, and what the data sheet could save. */
export function BoundsNote({ antenna }: { antenna: Antenna }) {
  const units = useUnits();
  const saving = savingOf(antenna, basisOf(antenna, useSite()));
  if (!antenna.bounded?.length) return null;
  return (
    <p className="hint wide">
      <strong>A missing figure is given its worst-case value,</strong> so the verdict is on the safe side.
      Type the data sheet's figure to replace it.
      {saving &&
        ` Look up ${saving.figure}: a typical value would cut the public distance from ` +
          `${formatSafeDistance(saving.nowM, units)} to ${formatSafeDistance(saving.typicalM, units)}.`}
    </p>
  );
}
