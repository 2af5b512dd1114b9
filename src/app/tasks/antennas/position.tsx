import { Crosshair } from "lucide-react";
import { lazy, Suspense, useState } from "react";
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

import { sideViewDrawing, useOnSheet } from "./placing.ts";

const PlaceOnSheet = lazy(() => import("./place-on-sheet.tsx"));

export function Position({ antenna }: { antenna: Antenna }) {
  const site = useSite();
  const { vessel, model } = site;
  const datum = datumOf(vessel);
  const units = useUnits();
  const [placing, setPlacing] = useState(false);
  const drawing = sideViewDrawing(site);
  const onSheet = useOnSheet(({ id }) => id === antenna.id);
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
      <p className="hint">
        Its centre is {describeHeight(site, antenna.position, units)}. You can also drag it.
      </p>
      <div className="row">
        <button type="button" aria-pressed={placing} onClick={() => setPlacing(!placing)}>
          <Crosshair /> Place
        </button>
        {drawing && (
          <button
            type="button"
            aria-pressed={onSheet}
            onClick={() => useOnSheet.setState({ id: onSheet ? undefined : antenna.id })}
          >
            Place on the drawing
          </button>
        )}
      </div>
      <Suspense>
        {drawing && onSheet && (
          <PlaceOnSheet
            antenna={antenna}
            drawing={drawing}
            onClose={() => useOnSheet.setState({ id: undefined })}
          />
        )}
      </Suspense>
    </>
  );
}
