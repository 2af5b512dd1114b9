import { Capsule, Ring, Sphere } from "@react-three/drei/core/shapes.js";
import type { Vec3 } from "../geometry/frame.ts";
import { LAYER_ORDER } from "./paint/sketch-view.tsx";

const COLOUR = "#0b3fd6";
/** Drawn after the beams, whose tint would hide a person who stands in one. */
const OVER_BEAMS = { renderOrder: LAYER_ORDER.radomes };
/** Each limb and the body: its radius, the length between its round ends, and its middle. Shares of the height. */
const PARTS: [radius: number, length: number, at: Vec3][] = [
  [0.1, 0.22, [0, 0, 0.63]],
  [0.05, 0.42, [0.05, 0.05, 0.26]],
  [0.05, 0.42, [-0.05, -0.05, 0.26]],
];

/** A figure of the assessed height, standing in a ring that shows through whatever is in front. `neverHidden` does that for the figure too. */
export function PersonMarker({ at, heightM, neverHidden }: { at: Vec3; heightM: number; neverHidden?: boolean }) {
  const skin = <meshLambertMaterial color={COLOUR} transparent depthTest={!neverHidden} />;
  return (
    <group position={at} scale={heightM}>
      {PARTS.map(([radius, length, middle], i) => (
        <Capsule
          key={i}
          args={[radius, length, 4, 10]}
          position={middle}
          rotation-x={Math.PI / 2}
          {...OVER_BEAMS}
        >
          {skin}
        </Capsule>
      ))}
      <Sphere args={[0.08, 12, 8]} position-z={0.92} {...OVER_BEAMS}>
        {skin}
      </Sphere>
      <Ring args={[0.34, 0.46, 32]} position-z={0.03} renderOrder={100}>
        <meshBasicMaterial color={COLOUR} transparent depthTest={false} />
      </Ring>
    </group>
  );
}
