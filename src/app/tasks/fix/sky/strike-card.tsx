import { describeArcs } from "../../../../exposure/arcs.ts";
import type { DishSky } from "../../../../sky/dish-sky.ts";
import { formatSkyLeft } from "../../../../sky/sky-left.ts";
import { counted } from "../../../../exposure/describe.ts";
import type { NoTransmitZone } from "../../../../site/antenna.ts";
import { changeAntenna } from "../../../../site/edits.ts";
import { notify, notifyError } from "../../../shared/state/notices.ts";
import { edit } from "../../../shared/state/site-store.ts";

export const describeZone = (zone: NoTransmitZone): string =>
  `${describeArcs([zone])}, ${zone.maxElevationDeg < 90 ? `below ${zone.maxElevationDeg}°` : "at every elevation"}`;

/** What a dish's beam can strike, with the zones that would stop it. */
export function StrikeCard({ sky: { id, name, zones, zoneReference, left, strike } }: { sky: DishSky }) {
  if (!strike) return null;
  const added = counted(strike.zones.length, "no-transmit zone");

  function add(more: NoTransmitZone[]) {
    const refusal = edit((site) => changeAntenna(site, id, { noTransmitZones: [...zones, ...more] }));
    if (refusal) notifyError(name, refusal);
    else notify({ kind: "done", text: `Added ${added} to ${name}. Set the same in its controller.` });
  }

  return (
    <div className="card stack">
      <p>{strike.message}</p>
      {strike.zones.length === 0 ? (
        <p className="hint">
          Its controller takes no more zones. Widen one of its {zones.length} under Antennas, or move the
          dish.
        </p>
      ) : (
        <>
          <ul className="sky-lines">
            {strike.zones.map((zone) => (
              <li key={zone.startDeg}>Mute {describeZone(zone)}</li>
            ))}
          </ul>
          <p className="hint">
            Elevations count from the {zoneReference}. Sky left goes from {formatSkyLeft(left)} to{" "}
            {formatSkyLeft(strike.leftAfter)}.
          </p>
          <button onClick={() => add(strike.zones)}>
            Add {counted(strike.zones.length, "zone")} to {name}
          </button>
        </>
      )}
    </div>
  );
}
