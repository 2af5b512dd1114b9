import { useMemo } from "react";
import { DoubleSide } from "three";
import type { OtherPlace } from "../../site/other-place.ts";
import { geometryOf } from "../paint/geometry-of.ts";
import { LAYER_ORDER } from "../paint/sketch-view.tsx";
import { useDisposal } from "../use-disposal.ts";
import { trianglesOf } from "./zone-sketch.ts";

const takeNoClicks = () => {};

/** The floors of some places in one draw call. They show through the ship, as a room's floor is always behind walls. */
export function PickedPlaces({ places, colour }: { places: OtherPlace[]; colour: string }) {
  const geometry = useMemo(() => {
    const positions = places.flatMap((place) => trianglesOf(place.places).flatMap((at) => [...at, place.z]));
    return geometryOf({ position: [positions, 3] });
  }, [places]);
  useDisposal(geometry);
  return (
    <mesh geometry={geometry} renderOrder={LAYER_ORDER.measures} raycast={takeNoClicks}>
      <meshBasicMaterial color={colour} transparent opacity={0.8} depthTest={false} side={DoubleSide} />
    </mesh>
  );
}
