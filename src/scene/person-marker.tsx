import { Capsule, Ring, Sphere } from "@react-three/drei/core/shapes.js";
import type { Vec3 } from "../geometry/frame.ts";

const COLOUR = "#135e96";

/** A figure of the assessed height, standing in a ring that shows through whatever is in front. */
export function PersonMarker({ at, heightM }: { at: Vec3; heightM: number }) {
  return (
    <group position={at} scale={heightM}>
      <Capsule args={[0.12, 0.58, 4, 12]} position-z={0.41} rotation-x={Math.PI / 2}>
        <meshLambertMaterial color={COLOUR} />
      </Capsule>
      <Sphere args={[0.09, 12, 8]} position-z={0.91}>
        <meshLambertMaterial color={COLOUR} />
      </Sphere>
      <Ring args={[0.34, 0.46, 32]} position-z={0.03} renderOrder={100}>
        <meshBasicMaterial color={COLOUR} transparent depthTest={false} />
      </Ring>
    </group>
  );
}
