import { Plus, Trash2 } from "lucide-react";
import { wrapDeg } from "../../../geometry/frame.ts";
import { controllerOf, pointingOf, type DishAntenna, type NoTransmitZone } from "../../../site/antenna.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { optionsOf, Select } from "../../shared/ui/choices.tsx";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { NumberField } from "../../shared/ui/number-field.tsx";
import { change } from "../../shared/state/change-antenna.ts";

const COLUMNS = optionsOf<keyof NoTransmitZone>({
  startDeg: "Start (°)",
  stopDeg: "Stop (°)",
  maxElevationDeg: "Below (°)",
});

export default function NoTransmitZones({ dish }: { dish: DishAntenna }) {
  const zones = dish.noTransmitZones;
  const controller = controllerOf(dish);
  const setZones = (noTransmitZones: NoTransmitZone[]) => change(dish, { noTransmitZones });

  function addRoundAim() {
    const bearing = Math.round(pointingOf(dish).azimuthDeg);
    const zone = { startDeg: wrapDeg(bearing - 30), stopDeg: wrapDeg(bearing + 30), maxElevationDeg: 90 };
    notifyError("The zone was not added", setZones([...zones, zone]));
  }

  return (
    <>
      <p className="hint">
        The dish does not transmit from the start bearing clockwise to the stop bearing, below the elevation
        given. Give 90 for all elevations.
      </p>
      {zones.map((zone, i) => (
        <fieldset key={i} className="fields mute-row" aria-label={`Zone ${i + 1}`}>
          {COLUMNS.map(([key, label]) => (
            <NumberField
              key={key}
              label={label}
              value={zone[key]}
              onCommit={(deg) => setZones(zones.with(i, { ...zone, [key]: deg }))}
            />
          ))}
          <IconButton
            icon={Trash2}
            label={`Remove zone ${i + 1}`}
            onClick={() => setZones(zones.toSpliced(i, 1))}
          />
        </fieldset>
      ))}
      <button type="button" onClick={addRoundAim}>
        <Plus /> Add a zone
      </button>
      <div className="fields">
        <Select
          label="Zone elevation is from"
          value={dish.zoneReference}
          options={optionsOf({ horizon: "the horizon", deck: "the deck" })}
          onChange={(zoneReference) => change(dish, { zoneReference })}
        />
        <NumberField
          label="Most zones it takes"
          optional
          value={dish.maxZones}
          placeholder={String(controller.maxZones)}
          onCommit={(maxZones) => change(dish, { maxZones })}
        />
        <NumberField
          label="Narrowest zone (°)"
          optional
          value={dish.minZoneWidthDeg}
          placeholder={String(controller.minZoneWidthDeg)}
          onCommit={(minZoneWidthDeg) => change(dish, { minZoneWidthDeg })}
        />
      </div>
    </>
  );
}
