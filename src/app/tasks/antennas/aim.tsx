import { isMuted } from "../../../beam/beam-floor.ts";
import type { Pointing } from "../../../geometry/frame.ts";
import { pointingOf, type DishAntenna } from "../../../site/antenna.ts";
import { ModeSwitch } from "../../shared/verdict/assumptions.tsx";
import { AngleSlider } from "../../shared/ui/slider.tsx";
import { setView, useView } from "../../shared/state/view-store.ts";
import { change } from "../../shared/state/change-antenna.ts";

export function Aim({ dish }: { dish: DishAntenna }) {
  const pointing = pointingOf(dish);
  const showsWorstCase = useView(
    ({ worstCase, mode, projection }) => !!worstCase && mode === "envelope" && projection === "perspective",
  );
  function aim(part: Partial<Pointing>, dragging: boolean) {
    setView({ worstCase: undefined });
    return change(dish, { pointing: { ...pointing, ...part } }, dragging);
  }
  return (
    <>
      <AngleSlider
        label="Bearing, clockwise from the bow"
        value={pointing.azimuthDeg}
        min={0}
        max={360}
        onChange={(azimuthDeg, dragging) => aim({ azimuthDeg }, dragging)}
      />
      <AngleSlider
        label="Elevation, above the horizon"
        value={pointing.elevationDeg}
        min={dish.minElevationDeg}
        max={90}
        step={0.5}
        onChange={(elevationDeg, dragging) => aim({ elevationDeg }, dragging)}
      />
      <p className="hint">
        Elevation stops at {dish.minElevationDeg}°: the terminal is set not to transmit lower. That counts
        from the horizon, not from a rolling deck.
      </p>
      {showsWorstCase && (
        <p className="callout">
          The picture shows the worst case, not this aim. Move a slider to see this aim.
        </p>
      )}
      {isMuted(dish, pointing) && (
        <p className="callout warning">This aim is inside a no-transmit zone, so the dish is muted.</p>
      )}
      <ModeSwitch />
    </>
  );
}
