import { useMemo, useState } from "react";
import type { Vec2 } from "../../../geometry/frame.ts";
import { boundsOf, distanceTo } from "../../../geometry/polygon.ts";
import { formatLength } from "../../../rf/units.ts";
import type { Antenna } from "../../../site/antenna.ts";
import type { Drawing } from "../../../site/drawing.ts";
import { describeHeight } from "../../../site/heights.ts";
import { decksOnSheet, sideViewOf } from "../../../site/sheet-layout.ts";
import { nameOf } from "../../../site/site.ts";
import { SheetCanvas, SheetText } from "../../shared/sheet/sheet-canvas.tsx";
import { overStage } from "../../shared/stage/slots.ts";
import { place } from "../../shared/state/change-antenna.ts";
import { notify } from "../../shared/state/notices.ts";
import { currentSite, useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { useKeyDown } from "../../shared/ui/use-key-down.ts";

/** The side view is framed up to this far above the highest deck or structure. */
const MAST_M = 14;
/** An antenna on an outrigger is this far outside its deck. */
const OUTBOARD_M = 2;
/** A click on a plan that is further than this, fore or aft, from the place on the side view is for something else. */
const SAME_PLACE_M = 3;

const toFiveCentimetres = (metres: number): number => Math.round(metres * 20) / 20 + 0;

interface Props {
  antenna: Antenna;
  drawing: Drawing;
  onClose(): void;
}

/** Takes an antenna's position from a drawing: its x and height from the side view, then its y from a plan. */
export default function PlaceOnSheet({ antenna, drawing, onClose }: Props) {
  const { vessel } = useSite();
  const units = useUnits();
  const [inProfile, setInProfile] = useState<Vec2>();
  const [fault, setFault] = useState<string>();
  useKeyDown((event) => event.key === "Escape" && onClose());
  const side = sideViewOf(drawing)!;
  const decks = useMemo(() => decksOnSheet(drawing, vessel), [drawing, vessel]);
  const ship = boundsOf(vessel.decks.flatMap(({ outline }) => outline));
  const topZ = Math.max(0, ...vessel.decks.map(({ z }) => z), ...vessel.structures.map((each) => each.topZ));
  const name = nameOf(antenna);

  function finish([x, z]: Vec2, y: number) {
    const position = [x, y, z].map(toFiveCentimetres) as Antenna["position"];
    const refusal = place(antenna, position);
    if (refusal) return setFault(refusal.message);
    notify({
      kind: "done",
      text: `The centre of ${name} is ${describeHeight(currentSite(), position, units)}.`,
    });
    onClose();
  }

  function pick(at: Vec2) {
    if (!inProfile) {
      const [x, z] = side.read(at);
      const aboard = z > 0 && z < topZ + 4 * MAST_M && x > ship.minX - MAST_M && x < ship.maxX + MAST_M;
      setFault(aboard ? undefined : "That is outside the side view. Click the antenna there.");
      return aboard && setInProfile([x, z]);
    }
    const plan = decks.find(
      ({ outline, offset }) =>
        distanceTo([{ outline, holes: [] }], at) <= OUTBOARD_M &&
        Math.abs(at[0] - offset[0] - inProfile[0]) <= SAME_PLACE_M,
    );
    if (plan) finish(inProfile, at[1] - plan.offset[1]);
    else setFault("Click on an orange line. They show where the side view puts the antenna.");
  }

  const across = decks.flatMap(({ deck, outline, offset }) => {
    const { minX, maxX, minY, maxY } = boundsOf(outline);
    const x = (inProfile?.[0] ?? Infinity) + offset[0];
    return x >= minX - OUTBOARD_M && x <= maxX + OUTBOARD_M ? [{ id: deck.id, x, minY, maxY }] : [];
  });
  return (
    <overStage.In>
      <SheetCanvas
        drawing={drawing}
        fault={fault}
        instruction={
          inProfile
            ? `On any plan, click the orange line where ${name} is, to port or starboard.`
            : `On the side view, click the CENTRE of ${name}. Zoom in first: its height matters most.`
        }
        tools={
          <>
            {inProfile && <button onClick={() => finish(inProfile, 0)}>It is on the centreline</button>}
            {inProfile && <button onClick={() => setInProfile(undefined)}>Back to the side view</button>}
            <button onClick={onClose}>Stop</button>
          </>
        }
        frame={
          inProfile ? undefined : boundsOf([side.draw([ship.minX, 0]), side.draw([ship.maxX, topZ + MAST_M])])
        }
        onPick={pick}
        preview={(at) =>
          !inProfile && <SheetText at={at}>{formatLength(side.read(at)[1], units, 2)}</SheetText>
        }
      >
        {across.map(({ id, x, minY, maxY }) => (
          <line key={id} className="found" x1={x} x2={x} y1={minY} y2={maxY} />
        ))}
      </SheetCanvas>
    </overStage.In>
  );
}
