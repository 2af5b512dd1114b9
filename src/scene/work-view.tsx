import type {} from "@react-three/fiber";
import { Quaternion, Vector3 } from "three";
import { GUIDE_COLOUR } from "../drawing/inks.ts";
import type { Vec3 } from "../geometry/frame.ts";
import type { Work } from "../site/work.ts";

const LINE_RADIUS_M = 0.15;
const neverHit = (): void => {};

/** Everything within `radiusM` of a line. The line itself shows through whatever is in front. */
function Capsule({ from, to, radiusM }: { from: Vec3; to: Vec3; radiusM: number }) {
  const along = new Vector3(...to).sub(new Vector3(...from));
  const lengthM = along.length();
  const middle = new Vector3(...from).addScaledVector(along, 0.5);
  const turn = new Quaternion();
  if (lengthM > 0) turn.setFromUnitVectors(new Vector3(0, 1, 0), along.normalize());
  return (
    <group position={middle} quaternion={turn}>
      <mesh raycast={neverHit} renderOrder={99}>
        <capsuleGeometry args={[radiusM, lengthM, 8, 24]} />
        <meshLambertMaterial color={GUIDE_COLOUR} transparent opacity={0.3} depthWrite={false} />
      </mesh>
      <mesh raycast={neverHit} renderOrder={100}>
        <capsuleGeometry args={[lengthM > 0 ? LINE_RADIUS_M : 2 * LINE_RADIUS_M, lengthM, 4, 12]} />
        <meshBasicMaterial color={GUIDE_COLOUR} transparent depthTest={false} />
      </mesh>
    </group>
  );
}

/** A job and its reach, over its whole range of height. */
export function WorkView({ work: { at, to = at, reachM, heightRangeM } }: { work: Work }) {
  const [low, high] = at[2] <= to[2] ? [at, to] : [to, at];
  const moved = ([x, y, z]: Vec3, way: number): Vec3 => [x, y, z + way * heightRangeM];
  if (heightRangeM === 0 || (at[0] === to[0] && at[1] === to[1]))
    return <Capsule from={moved(low, -1)} to={moved(high, 1)} radiusM={reachM} />;
  const corners = [moved(low, -1), moved(low, 1), moved(high, 1), moved(high, -1)];
  return corners.map((from, i) => (
    <Capsule key={i} from={from} to={corners[(i + 1) % 4]!} radiusM={reachM} />
  ));
}
