import { invalidate, useFrame } from "@react-three/fiber";
import { useEffect, useRef, type RefObject } from "react";
import { Vector3, type Group } from "three";
import type { Picture } from "../../../training/briefing/step.ts";
import { pointBetween } from "../../../geometry/polygon.ts";

const DASHES = 24;
const unpickable = () => {};

/** Draws a picture's level line in the scene, and keeps the children of `tagBox` over the places they name. */
export function Guides({ picture, tagBox }: { picture: Picture; tagBox: RefObject<HTMLElement | null> }) {
  const ship = useRef<Group>(null);
  useEffect(() => invalidate(), [picture]);
  useFrame(({ camera }) => {
    for (const [i, { at }] of (picture.tags ?? []).entries()) {
      const point = ship.current?.localToWorld(new Vector3(...at)).project(camera);
      if (!point) return;
      const place = `left: ${50 + 50 * point.x}%; top: ${50 - 50 * point.y}%; visibility: visible`;
      tagBox.current?.children[i]?.setAttribute("style", Math.abs(point.z) > 1 ? "" : place);
    }
  });

  function dashes([[x0, y0, z], [x1, y1]]: NonNullable<Picture["levelLine"]>) {
    const pitchM = Math.hypot(x1 - x0, y1 - y0) / DASHES;
    return Array.from({ length: DASHES }, (_, i) => (
      <mesh
        key={i}
        position={[...pointBetween([x0, y0], [x1, y1], (i + 0.5) / DASHES), z]}
        rotation-z={Math.atan2(y1 - y0, x1 - x0)}
        renderOrder={1e6}
        raycast={unpickable}
      >
        <boxGeometry args={[0.6 * pitchM, 0.1 * pitchM, 0.1 * pitchM]} />
        <meshBasicMaterial color="#12293d" depthTest={false} transparent />
      </mesh>
    ));
  }
  return <group ref={ship}>{picture.levelLine && dashes(picture.levelLine)}</group>;
}
