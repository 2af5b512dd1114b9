import { Crosshair } from "lucide-react";
import { useState } from "react";
import type { Antenna } from "../../../site/antenna.ts";
import { mountedOn, pedestalHeightM } from "../../../site/mounting.ts";
import { nameOf } from "../../../site/site.ts";
import { usePickTool } from "../../shared/stage/slots.ts";
import { ForwardField, FrameHint } from "../../shared/marks/forward-field.tsx";
import { useSite } from "../../shared/state/site-store.ts";
import { LengthField } from "../../shared/ui/number-field.tsx";
import { change, changeHeight } from "../../shared/state/change-antenna.ts";
import { MountingFields } from "./mounting-fields.tsx";

export function Position({ antenna }: { antenna: Antenna }) {
  const { vessel, model } = useSite();
  const [placing, setPlacing] = useState(false);
  const [x, y, z] = antenna.position;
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
        <ForwardField
          label="Forward, x"
          value={x}
          onCommit={(to) => change(antenna, { position: [to, y, z] })}
        />
        <LengthField
          label="To port, y"
          value={y}
          onCommit={(to) => change(antenna, { position: [x, to, z] })}
        />
        <LengthField label="Up, z" value={z} onCommit={(to) => changeHeight(antenna, to)} />
        <FrameHint at={antenna.position} />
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
