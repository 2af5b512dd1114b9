import { useMemo } from "react";
import { BufferAttribute, Color, RingGeometry } from "three";
import type { Vec3 } from "../geometry/frame.ts";
import { ON_DECK } from "./paint/on-deck.ts";
import { LAYER_ORDER } from "./paint/sketch-view.tsx";
import { useDisposal } from "./use-disposal.ts";

const SKY = "#cfdfea";
const SEA = "#8fadbf";
/** From the hull outward: how far each ring of water lies, in ship lengths, and its colour. */
const WATER: [lengths: number, colour: string][] = [
  [-0.03, "#5f8298"],
  [0.05, "#7f9fb3"],
  [0.4, SEA],
  [2, "#abc2d0"],
  [6, "#c0d3df"],
  [20, SKY],
];
const SEGMENTS = 64;
/** How far see-through water tints what lies under it. */
const WATER_OPACITY = 0.45;

export function Sky() {
  return (
    <>
      <color attach="background" args={[SKY]} />
      <hemisphereLight args={["#ffffff", "#c3cfd8", 1.7]} />
      {/* Gives form to the side that the sun does not reach. */}
      <directionalLight position={[-0.8, 0.25, -0.5]} intensity={0.75} />
    </>
  );
}

function waterGeometry(lengthM: number, beamM: number): RingGeometry {
  const geometry = new RingGeometry(0, 1, SEGMENTS, WATER.length);
  const position = geometry.getAttribute("position");
  const colours = new BufferAttribute(new Float32Array(position.count * 3), 3);
  for (let i = 0; i < position.count; i++) {
    const ring = Math.floor(i / (SEGMENTS + 1));
    const [lengths, colour] = WATER[Math.max(0, ring - 1)]!;
    const angle = (2 * Math.PI * (i % (SEGMENTS + 1))) / SEGMENTS;
    const radiusM = (spanM: number) => (ring === 0 ? 0 : Math.max(0, spanM / 2 + lengths * lengthM));
    position.setXY(i, radiusM(lengthM) * Math.cos(angle), radiusM(beamM) * Math.sin(angle));
    const { r, g, b } = new Color(colour);
    colours.setXYZ(i, r, g, b);
  }
  return geometry.setAttribute("color", colours);
}

interface SeaProps {
  /** Amidships on the waterline. */
  centre: Vec3;
  lengthM: number;
  beamM: number;
  /** Seen from exactly the side, a flat sea has no thickness and needs a face. */
  edgeOn?: boolean;
  /** A heeled ship can dip a deck under the still water, which must then hide neither it nor its zones. */
  seeThrough?: boolean;
}

/** Still water, darker by the hull and fading to the sky. */
export function Sea({ centre, lengthM, beamM, edgeOn = false, seeThrough = false }: SeaProps) {
  const water = useMemo(() => waterGeometry(lengthM, beamM), [lengthM, beamM]);
  useDisposal(water);

  return (
    <group position={centre}>
      <mesh geometry={water} renderOrder={LAYER_ORDER.sea}>
        <meshBasicMaterial vertexColors depthWrite={!seeThrough} />
      </mesh>
      <mesh geometry={water} visible={seeThrough}>
        <meshBasicMaterial vertexColors transparent opacity={WATER_OPACITY} depthWrite={false} />
      </mesh>
      <mesh receiveShadow position-z={0.03} scale={[1.3 * lengthM, beamM + 0.4 * lengthM, 1]}>
        <planeGeometry />
        <shadowMaterial opacity={0.16} depthWrite={false} {...ON_DECK} />
      </mesh>
      <mesh
        visible={edgeOn}
        position={[0, -beamM, -20 * lengthM]}
        rotation-x={Math.PI / 2}
        scale={40 * lengthM}
      >
        <planeGeometry />
        <meshBasicMaterial
          color={SEA}
          transparent
          opacity={seeThrough ? WATER_OPACITY : 1}
          depthWrite={!seeThrough}
        />
      </mesh>
    </group>
  );
}
