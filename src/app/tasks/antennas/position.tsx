import { Crosshair } from "lucide-react";
import { useState } from "react";
import type { Vec3 } from "../../../geometry/frame.ts";
import type { Antenna } from "../../../site/antenna.ts";
import { mountedOn, pedestalHeightM } from "../../../site/mounting.ts";
import { nameOf } from "../../../site/site.ts";
import { usePickTool } from "../../shared/stage/slots.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { LengthField } from "../../shared/ui/number-field.tsx";
import { change, changeHeight } from "../../shared/state/change-antenna.ts";
import { MountingFields } from "./mounting-fields.tsx";

export function Position({ antenna }: { antenna: Antenna }) {
  const { vessel, model } = useSite();
  const [placing, setPlacing] = useState(false);
  const heightM = pedestalHeightM(vessel, antenna.position, model);
  usePickTool(
    placing ? `Click the ship where ${nameOf(antenna)} stands.` : undefined,
    ({ at }) => {
      change(antenna, { position: mountedOn(at, heightM) });
      setPlacing(false);
    },
    () => setPlacing(false),
  );
  return (
    <>
      <div className="fields three">
        {["Forward, x", "To port, y", "Up, z"].map((label, axis) => (
          <LengthField
            key={label}
            label={label}
            value={antenna.position[axis]}
            onCommit={(value) =>
              axis === 2
                ? changeHeight(antenna, value)
                : change(antenna, { position: antenna.position.with(axis, value) as Vec3 })
            }
          />
        ))}
      </div>
      <MountingFields antenna={antenna} />
      <div className="row">
        <p className="hint grow">The position is that of its centre. You can also drag it.</p>
        <button type="button" aria-pressed={placing} onClick={() => setPlacing(!placing)}>
          <Crosshair /> Place
        </button>
      </div>
    </>
  );
}
