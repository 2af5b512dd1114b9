import { useThree } from "@react-three/fiber";
import { useCallback, useEffect, useMemo } from "react";
import { DirectionalLight, Vector3 } from "three";
import { stepped, unitOf } from "../geometry/frame.ts";
import { SHIP_TO_THREE } from "./axes.ts";
import type { ShipLayout } from "./ship-layout.ts";
import { useDisposal } from "./use-disposal.ts";

/** Toward the sun: high, ahead and to starboard, so that shadows fall toward a camera on the quarter. */
const SUNWARD = unitOf([0.42, -0.5, 0.8]);
const SHADOW_PX = [2048, 1024] as const;

/** Returns a function that has the shadows drawn again. They are kept from frame to frame until then. */
export function useNewShadows(): () => void {
  const gl = useThree((state) => state.gl);
  const invalidate = useThree((state) => state.invalidate);
  return useCallback(() => {
    Object.assign(gl.shadowMap, { autoUpdate: false, needsUpdate: true });
    invalidate();
  }, [gl, invalidate]);
}

/** For whatever casts a shadow: `shape` is anything that changes when its shape does. */
export function useCastsShadow(shape: unknown): void {
  const drawAgain = useNewShadows();
  useEffect(drawAgain, [drawAgain, shape]);
}

/** A light in the level frame, with its shadow map laid along the ship. */
function sunOver({ centre, extremes, lengthM }: ShipLayout): DirectionalLight {
  const light = new DirectionalLight("#ffffff", 1.75);
  const { shadow } = light;
  const sunward = new Vector3(...SUNWARD);
  const across = sunward
    .clone()
    .cross(new Vector3(1, 0, 0))
    .normalize();
  const along = across.clone().cross(sunward);
  const offsets = extremes.map((at) => new Vector3(...at).sub(new Vector3(...centre)));
  // A quarter more, for a ship that leans.
  const halfM = (axis: Vector3) => 1.25 * Math.max(...offsets.map((each) => Math.abs(each.dot(axis))));
  const [right, top] = [halfM(along), halfM(across)];
  light.position.set(...stepped(centre, SUNWARD, lengthM));
  light.target.position.set(...centre);
  light.castShadow = true;
  shadow.mapSize.set(...SHADOW_PX);
  shadow.normalBias = (3 * right) / SHADOW_PX[0];
  shadow.bias = -0.0004;
  shadow.camera.up.copy(across).applyQuaternion(SHIP_TO_THREE);
  Object.assign(shadow.camera, { right, left: -right, top, bottom: -top, near: 0, far: 2 * lengthM });
  shadow.camera.updateProjectionMatrix();
  return light;
}

/** The light by which the ship casts shadows. */
export function Sun({ layout }: { layout: ShipLayout }) {
  const light = useMemo(() => sunOver(layout), [layout]);
  useDisposal(light);
  useCastsShadow(layout);
  return (
    <>
      <primitive object={light} />
      <primitive object={light.target} />
    </>
  );
}
