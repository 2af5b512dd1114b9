import type {} from "@react-three/fiber";
import { useEffect, useMemo } from "react";
import { DoubleSide } from "three";
import type { Vessel } from "../../site/vessel.ts";
import { useCastsShadow } from "../sun.tsx";
import { buildVessel } from "./build-vessel.ts";

interface VesselViewProps {
  vessel: Vessel;
  isolatedDeckId?: string;
  /** Leaves out the people who give the ship its scale. */
  withoutPeople?: boolean;
}

const neverHit = (): void => {};

/**
 * The ship, in ship coordinates and six draw calls. The pointer can hit its hull, decks and structures.
 * With `isolatedDeckId`, whatever is above that deck is cut away.
 */
export function VesselView({ vessel, isolatedDeckId, withoutPeople }: VesselViewProps) {
  const parts = useMemo(() => buildVessel(vessel, isolatedDeckId), [vessel, isolatedDeckId]);
  useEffect(() => () => Object.values(parts).forEach((geometry) => geometry.dispose()), [parts]);
  useCastsShadow(parts);
  return (
    <group>
      <mesh geometry={parts.body} castShadow receiveShadow>
        <meshLambertMaterial vertexColors side={DoubleSide} />
      </mesh>
      <mesh geometry={parts.floors} castShadow receiveShadow>
        <meshLambertMaterial vertexColors side={DoubleSide} />
      </mesh>
      <mesh geometry={parts.trim} raycast={neverHit} castShadow>
        <meshLambertMaterial
          vertexColors
          side={DoubleSide}
          polygonOffset
          polygonOffsetFactor={-0.5}
          polygonOffsetUnits={-2}
        />
      </mesh>
      <mesh geometry={parts.people} raycast={neverHit} visible={!withoutPeople}>
        <meshLambertMaterial vertexColors side={DoubleSide} />
      </mesh>
      <lineSegments geometry={parts.rails} raycast={neverHit}>
        <lineBasicMaterial color="#f6f8f9" transparent opacity={0.6} depthWrite={false} />
      </lineSegments>
      <lineSegments geometry={parts.hiddenEdges} raycast={neverHit}>
        <lineBasicMaterial color="#35495c" transparent opacity={0.22} depthWrite={false} />
      </lineSegments>
    </group>
  );
}
