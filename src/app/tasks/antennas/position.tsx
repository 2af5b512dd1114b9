import { Crosshair } from "lucide-react";
import { useState } from "react";
import type { Antenna } from "../../../site/antenna.ts";
import { datumOf, describeHeight } from "../../../site/heights.ts";
import { mountedUnder, pedestalHeightM } from "../../../site/mounting.ts";
import { nameOf } from "../../../site/site.ts";
import { usePickTool } from "../../shared/stage/slots.ts";
import { ForwardField, FrameHint } from "../../shared/marks/forward-field.tsx";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { HeightWarning } from "../../shared/verdict/guess-warnings.tsx";
import { LengthField } from "../../shared/ui/number-field.tsx";
import { change, changeHeight, changePlace } from "../../shared/state/change-antenna.ts";
import { MountingFields } from "./mounting-fields.tsx";

export function Position({ antenna }: { antenna: Antenna }) {
  const site = useSite();
  const { vessel, model } = site;
  const datum = datumOf(vessel);
  const units = useUnits();
  const [placing, setPlacing] = useState(false);
  const [x, y, z] = antenna.position;
  const heightM = pedestalHeightM(vessel, antenna.position, model);
  usePickTool(
    placing ? `Click the ship where ${nameOf(antenna)} stands.` : undefined,
    ({ at }) => {
      change(antenna, { position: mountedUnder(vessel, at, heightM, model) });
      setPlacing(false);
    },
    () => setPlacing(false),
  );
  return (
    <>
      <div className="fields">
        <ForwardField label="Forward, x" value={x} onCommit={(to) => changePlace(antenna, [to, y])} />
        <LengthField label="To port, y" value={y} onCommit={(to) => changePlace(antenna, [x, to])} />
        <LengthField
          wide
          label={datum ? `Above the ${datum}, z` : "Up, z"}
          value={z}
          onCommit={(to) => changeHeight(antenna, to)}
        />
        <FrameHint at={antenna.position} />
      </div>
      <MountingFields antenna={antenna} />
      <HeightWarning antenna={antenna} />
      <div className="row">
        <p className="hint grow">
          Its centre is {describeHeight(site, antenna.position, units)}. You can also drag it.
        </p>
        <button type="button" aria-pressed={placing} onClick={() => setPlacing(!placing)}>
          <Crosshair /> Place
        </button>
      </div>
    </>
  );
}
