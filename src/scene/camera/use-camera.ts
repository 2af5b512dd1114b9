import { invalidate } from "@react-three/fiber";
import { useEffect, useEffectEvent, useLayoutEffect, useRef } from "react";
import { Ray, Vector3 } from "three";
import { subtract, type Vec3 } from "../../geometry/frame.ts";
import { fromThree } from "../axes.ts";
import type { ShipLayout } from "../ship-layout.ts";
import { hitsAlong, worldOf, type Stage } from "../stage.ts";
import type { ViewHandle, ViewProps } from "../view-props.ts";
import { clearSide, HALF_VIEW, poseAt } from "./framing.ts";
import { causeOf, closeUpOf, hazardsOf, wholeShip } from "./subjects.ts";

const USUAL_RADIUS_M = 12;
/** Sight is judged to this height above a subject, so that the deck it lies on does not count as cover. */
const SIGHT_LIFT_M = 0.6;

/**
 * Joins the rig to the pointer and keyboard, keeps the ship framed, and returns the ways to send it somewhere. It runs outside
 * the canvas and frames in layout effects, so that a pose set in a parent's effect has the last word.
 */
export function useCamera(
  stage: Stage,
  layout: ShipLayout,
  view: ViewProps,
): Pick<ViewHandle, "flyTo" | "showWorstCase"> {
  const { rig } = stage;
  const { projection, site, attitude, focus, assessment, worstCase } = view;
  const closeUp =
    focus === "antenna" ? site.antennas.find(({ id }) => id === view.selectedAntennaId) : undefined;
  const reframe = useEffectEvent((animate: boolean) => {
    const onHazards = focus && projection === "perspective" && view.layers.beams;
    const home = onHazards ? hazardsOf(layout, view) : wholeShip(layout, site);
    rig.frame(closeUp ? closeUpOf(closeUp, site) : home, animate);
  });

  useLayoutEffect(() => {
    const surface = stage.surface.current!;
    rig.resize(surface.clientWidth, surface.clientHeight);
    rig.configure(projection, layout.lengthM);
  }, [stage, rig, projection, layout.lengthM]);

  // Another vessel has another size or place. Editing an antenna, or a deck's access, changes neither.
  const footprint = [layout.lengthM, layout.beamM, ...layout.centre].map(Math.round).join();
  useLayoutEffect(() => reframe(false), [footprint, projection]);
  // The zones, and the antenna to select, are known only after the first check.
  const opening = focus && assessment && view.opening ? assessment : undefined;
  useLayoutEffect(() => {
    if (opening && rig.isFramed) reframe(false);
  }, [rig, opening, worstCase, view.selectedAntennaId]);
  const lastCloseUpId = useRef(closeUp?.id);
  useLayoutEffect(() => {
    if (lastCloseUpId.current !== closeUp?.id) reframe(true);
    lastCloseUpId.current = closeUp?.id;
  }, [closeUp?.id]);

  useEffect(() => {
    const surface = stage.surface.current!;
    const onKey = (event: KeyboardEvent) => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.key === "Home") reframe(true);
      else if (!rig.press(event.key, event.shiftKey)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    const disconnect = rig.connect(surface, () => invalidate());
    surface.addEventListener("keydown", onKey);
    return () => {
      surface.removeEventListener("keydown", onKey);
      disconnect();
    };
  }, [stage, rig]);

  function flyTo(target?: Vec3, radiusM = USUAL_RADIUS_M): void {
    if (!target)
      return rig.frame(
        focus && projection === "perspective" ? hazardsOf(layout, view) : wholeShip(layout, site),
        true,
      );
    const distanceM = radiusM / (HALF_VIEW * Math.min(1, rig.size.x / rig.size.y));
    const eye = new Vector3(target[0], target[1], target[2] + SIGHT_LIFT_M);
    const isClear = (from: Vec3) =>
      !hitsAlong(stage, new Ray(eye, new Vector3(...from))).some((hit) => hit.distanceTo(eye) < distanceM);
    const side = clearSide(subtract(rig.pose.position, rig.pose.target), isClear);
    const leaning = typeof attitude === "object";
    rig.moveTo(poseAt(leaning ? fromThree(worldOf(stage, target)) : target, side, distanceM), true);
  }
  return {
    flyTo,
    showWorstCase() {
      if (worstCase) rig.frame(causeOf(layout, { ...view, worstCase }), true);
      return !!worstCase;
    },
  };
}
