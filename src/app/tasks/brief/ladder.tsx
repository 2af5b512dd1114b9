import { directionOf, type Vec3 } from "../../../geometry/frame.ts";

const WIDTH_M = 0.6;
const RUNG_M = 0.3;
const BAR_M = 0.05;
const MOST_RUNGS = 150;
const unpickable = () => {};

const bar = (key: number, position: Vec3, size: Vec3) => (
  <mesh key={key} position={position} raycast={unpickable}>
    <boxGeometry args={size} />
    <meshLambertMaterial color="#3c4852" />
  </mesh>
);

/** An upright ladder just behind a person, as seen from the bearing `facingDeg`. */
export function Ladder({ ends: [foot, top], facingDeg }: { ends: [Vec3, Vec3]; facingDeg: number }) {
  const heightM = top[2] - foot[2];
  const rungs = Math.min(MOST_RUNGS, Math.floor(heightM / RUNG_M));
  const [x, y] = directionOf({ azimuthDeg: facingDeg, elevationDeg: 0 });
  return (
    <group position={foot} rotation-z={Math.atan2(y, x)}>
      {[-1, 1].map((side) => bar(side - 2, [-0.2, (side * WIDTH_M) / 2, heightM / 2], [BAR_M, BAR_M, heightM]))}
      {Array.from({ length: rungs }, (_, i) =>
        bar(i, [-0.2, 0, heightM - i * RUNG_M], [BAR_M, WIDTH_M, BAR_M]),
      )}
    </group>
  );
}
