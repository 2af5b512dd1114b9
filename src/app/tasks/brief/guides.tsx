import { invalidate, useFrame } from "@react-three/fiber";
import { useEffect, useRef, type RefObject } from "react";
import { Quaternion, Vector3, type Group } from "three";
import type { Picture } from "../../../training/briefing/step.ts";
import { clamp } from "../../../geometry/frame.ts";

const MOST_DASHES = 24;
const SHORTEST_DASH_M = 0.8;
const unpickable = () => {};

/** Draws a picture's dashed line in the scene, and keeps the children of `tagBox` over the places they name. */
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

  function dashes([start, end]: NonNullable<Picture["dashedLine"]>) {
    const [from, to] = [new Vector3(...start), new Vector3(...end)];
    const count = clamp(Math.round(from.distanceTo(to) / SHORTEST_DASH_M), 1, MOST_DASHES);
    const pitchM = from.distanceTo(to) / count;
    const turn = new Quaternion().setFromUnitVectors(new Vector3(1, 0, 0), to.clone().sub(from).normalize());
    return Array.from({ length: count }, (_, i) => (
      <mesh
        key={i}
        position={from.clone().lerp(to, (i + 0.5) / count)}
        quaternion={turn}
        renderOrder={1e6}
        raycast={unpickable}
      >
        <boxGeometry args={[0.6 * pitchM, 0.1 * pitchM, 0.1 * pitchM]} />
        <meshBasicMaterial color="#12293d" depthTest={false} transparent />
      </mesh>
    ));
  }
  return <group ref={ship}>{picture.dashedLine && dashes(picture.dashedLine)}</group>;
}
