import { useMemo } from "react";
import { CylinderGeometry, DoubleSide, LatheGeometry, Vector2, type BufferGeometry } from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
import { isDish, shapeOf, type Antenna } from "../../site/antenna.ts";
import type { Shape } from "../../transmitters/kind.ts";
import { GUIDE_COLOUR } from "../../drawing/inks.ts";
import { LAYER_ORDER } from "../paint/sketch-view.tsx";
import { steps } from "../paint/sketch.ts";
import { useDisposal } from "../use-disposal.ts";

const UPRIGHT = Math.PI / 2;
const STEEL = "#e9edf0";

/** The radius of the body that a user can take hold of. */
export const bodyRadiusM = (antenna: Antenna): number => shapeOf(antenna).radiusM || 0.4;

/** A reflector 1 m across with its feed, looking along +x. */
function reflectorGeometry(): BufferGeometry {
  const bowl = steps(0, 0.5, 6).map((radius) => new Vector2(radius, 0.8 * radius ** 2 - 0.2));
  return mergeGeometries([
    new LatheGeometry(bowl, 24),
    new CylinderGeometry(0.02, 0.04, 0.45, 8).translate(0, 0.03, 0),
    new CylinderGeometry(0.09, 0.03, 0.06, 12).translate(0, 0.27, 0),
    new CylinderGeometry(0.14, 0.12, 0.2, 10).translate(0, -0.3, 0),
  ]).rotateZ(-Math.PI / 2);
}

export function Reflector({ diameterM }: { diameterM: number }) {
  const geometry = useMemo(() => reflectorGeometry(), []);
  useDisposal(geometry);
  return (
    <mesh geometry={geometry} scale={diameterM * 0.98}>
      <meshLambertMaterial color="#14202c" side={DoubleSide} />
    </mesh>
  );
}

/** A post from the surface `dropM` below up to the antenna, with a foot and a tray for the body. */
function Pedestal({ radiusM, dropM }: { radiusM: number; dropM: number }) {
  const geometry = useMemo(() => {
    const trayM = Math.min(dropM, 0.72 * radiusM);
    const neckM = Math.min(dropM, 1.15 * radiusM);
    const profile: [radius: number, dropM: number][] = [
      [0.5, dropM],
      [0.26, Math.max(neckM, dropM - 0.3)],
      [0.24, neckM],
      [0.7, Math.min(dropM, 0.9 * radiusM)],
      [0.7, trayM],
      [0.1, trayM],
      [0.08, 0],
    ];
    return new LatheGeometry(
      profile.map(([radius, downM]) => new Vector2(radius * radiusM, -downM)),
      20,
    );
  }, [radiusM, dropM]);
  useDisposal(geometry);
  return (
    <mesh geometry={geometry} rotation-x={UPRIGHT}>
      <meshLambertMaterial color={STEEL} flatShading />
    </mesh>
  );
}

/** A radome is white and closed, as a crew sees it. One that is `open` can be seen through. */
function Part({ form, sizeM: [x, y, z], open }: Shape["parts"][number] & { open: boolean }) {
  return form === "radome" ? (
    <mesh scale={[x, z, y]} rotation-x={UPRIGHT} renderOrder={LAYER_ORDER.radomes}>
      <sphereGeometry args={[0.5, 28, 14, 0, 2 * Math.PI, 0, 0.76 * Math.PI]} />
      <meshLambertMaterial
        color="#ffffff"
        emissive="#30363a"
        transparent
        opacity={open ? 0.3 : 1}
        depthWrite={!open}
      />
    </mesh>
  ) : (
    <mesh scale={[x, z, y]} rotation-x={UPRIGHT}>
      {form === "rod" ? <cylinderGeometry args={[0.25, 0.5, 1, 8]} /> : <boxGeometry />}
      <meshLambertMaterial color="#46586a" />
    </mesh>
  );
}

interface HardwareProps {
  antenna: Antenna;
  /** Down to the surface below; absent when there is none. */
  dropM: number | undefined;
  selected: boolean;
}

/** The parts that are fixed to the ship: a pedestal with a radome, a whip or a scanner on it. */
export function Hardware({ antenna, dropM, selected }: HardwareProps) {
  const { parts } = shapeOf(antenna);
  // A scanner is far wider than what it stands on.
  const radiusM = Math.min(
    bodyRadiusM(antenna),
    parts.some(({ form }) => form === "radome") ? Infinity : 0.4,
  );
  return (
    <>
      <Pedestal radiusM={radiusM} dropM={dropM ?? 1.5 * radiusM} />
      {parts.map((part, i) => (
        <Part key={i} {...part} open={selected && isDish(antenna)} />
      ))}
      {selected && (
        <mesh scale={radiusM} position-z={-0.72 * radiusM}>
          <torusGeometry args={[0.95, 0.11, 8, 32]} />
          <meshBasicMaterial color={GUIDE_COLOUR} />
        </mesh>
      )}
    </>
  );
}
