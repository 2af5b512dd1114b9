import { useFrame } from "@react-three/fiber";
import { use, useMemo, useState } from "react";
import { Vector3, type Quaternion } from "three";
import { beamPath, type BeamPath } from "../../exposure/beam-section.ts";
import { directionOf } from "../../geometry/frame.ts";
import { pointingOf, type DishAntenna } from "../../site/antenna.ts";
import type { Vessel } from "../../site/vessel.ts";
import { Levelling } from "../attitude.tsx";

const pathAt = (dish: DishAntenna, vessel: Vessel, levelling: Quaternion): BeamPath =>
  beamPath(dish, vessel, new Vector3(...directionOf(pointingOf(dish))).applyQuaternion(levelling).toArray());

/** What plate does to a beam as the ship leans. One that strikes nothing is not drawn afresh. */
export function useBeamPath(dish: DishAntenna, vessel: Vessel): BeamPath {
  const levelling = use(Levelling);
  const [lean, setLean] = useState(() => levelling.clone());
  const path = useMemo(() => pathAt(dish, vessel, lean), [dish, vessel, lean]);
  useFrame(() => {
    if (!lean.equals(levelling) && (path.struck ?? pathAt(dish, vessel, levelling).struck) !== undefined)
      setLean(levelling.clone());
  });
  return path;
}
