import type {} from "@react-three/fiber";
import { useMemo } from "react";
import { BufferAttribute, BufferGeometry, DoubleSide, Mesh, MeshLambertMaterial } from "three";
import { acceleratedRaycast, MeshBVH } from "three-mesh-bvh";
import type { TriangleMesh } from "../../site/mesh-text.ts";
import { meshOf, type AttachedModel } from "../../site/model.ts";
import { placesOn, SAME_LEVEL_M } from "../../site/places.ts";
import type { Vessel } from "../../site/vessel.ts";
import { useCastsShadow } from "../sun.tsx";
import { useDisposal } from "../use-disposal.ts";
import { CUT_HEIGHT_M } from "./build-vessel.ts";
import { hullOf } from "./fit-hull.ts";
import { Mesher } from "./mesher.ts";
import { DECK_PAINT, PAINT } from "./paint.ts";

/** Above any ship; a shader has no infinity. */
const NO_CUT_Z = 1e6;
/** Deck paint lies over the model's own deck, whose joined parts can be 3 cm higher, and under the zones. */
const FLOOR_LIFT_M = 0.035;

const geometryOf = ({ positions, indices }: TriangleMesh): BufferGeometry =>
  new BufferGeometry()
    .setAttribute("position", new BufferAttribute(positions, 3))
    .setIndex(new BufferAttribute(indices, 1));

/** Dark up to `hullZ` and cut away above `cutZ`, both in the ship frame so that they roll with it. */
function materialOf(hullZ: number, cutZ: number): MeshLambertMaterial {
  const material = new MeshLambertMaterial({ color: PAINT.roof, side: DoubleSide, flatShading: true });
  material.onBeforeCompile = (shader) => {
    Object.assign(shader.uniforms, {
      hullZ: { value: hullZ },
      cutZ: { value: cutZ },
      hull: { value: PAINT.water },
    });
    shader.vertexShader = `varying float shipZ;\n${shader.vertexShader}`.replace(
      "#include <begin_vertex>",
      "$&\nshipZ = position.z;",
    );
    shader.fragmentShader =
      `varying float shipZ;\nuniform float hullZ, cutZ;\nuniform vec3 hull;\n${shader.fragmentShader}`.replace(
        "#include <color_fragment>",
        "$&\nif (shipZ > cutZ) discard;\nif (shipZ < hullZ) diffuseColor.rgb = hull;",
      );
  };
  return material;
}

/** The search tree is built for the first ray. It is indirect, which leaves the shared indices in order. */
const raycastBelow = (cutZ: number): Mesh["raycast"] =>
  function (this: Mesh, caster, hits) {
    this.geometry.boundsTree ??= new MeshBVH(this.geometry, { indirect: true });
    const found: typeof hits = [];
    acceleratedRaycast.call(this, caster, found);
    hits.push(...found.filter(({ point }) => this.worldToLocal(point.clone()).z <= cutZ));
  };

/** The decks in the colours of their access, and any structures that the user has added. */
function overlayOf({ decks, structures }: Vessel, isolatedZ: number): BufferGeometry {
  const mesher = new Mesher();
  const shown = (z: number): boolean => z <= isolatedZ + SAME_LEVEL_M;
  for (const deck of decks.filter(({ z }) => shown(z))) {
    mesher.flat(placesOn(deck, structures), deck.z + FLOOR_LIFT_M, DECK_PAINT[deck.access]);
  }
  for (const { outline, bottomZ, topZ } of structures.filter((each) => shown(each.bottomZ))) {
    mesher.prism(outline, bottomZ, Math.min(topZ, isolatedZ + CUT_HEIGHT_M), PAINT.white);
  }
  return mesher.toGeometry();
}

interface ModelViewProps {
  model: AttachedModel;
  vessel: Vessel;
  isolatedDeckId?: string;
}

/** The user's own model in two draw calls. Whatever is above an isolated deck is cut away. */
export default function ModelView({ model, vessel, isolatedDeckId }: ModelViewProps) {
  const isolatedZ = vessel.decks.find(({ id }) => id === isolatedDeckId)?.z ?? NO_CUT_Z;
  const cutZ = isolatedZ + CUT_HEIGHT_M;
  const hullZ = hullOf(vessel).topZ - 0.35;
  const geometry = useMemo(() => geometryOf(meshOf(model)), [model]);
  const material = useMemo(() => materialOf(hullZ, cutZ), [hullZ, cutZ]);
  const raycast = useMemo(() => raycastBelow(cutZ), [cutZ]);
  const overlay = useMemo(() => overlayOf(vessel, isolatedZ), [vessel, isolatedZ]);
  useDisposal(geometry);
  useDisposal(material);
  useDisposal(overlay);
  useCastsShadow(overlay);
  return (
    <group>
      {/* What is cut away would still cast its shadow. */}
      <mesh
        geometry={geometry}
        material={material}
        raycast={raycast}
        castShadow={isolatedZ === NO_CUT_Z}
        receiveShadow
      />
      <mesh geometry={overlay} receiveShadow>
        <meshLambertMaterial
          vertexColors
          side={DoubleSide}
          polygonOffset
          polygonOffsetFactor={-0.5}
          polygonOffsetUnits={-1}
        />
      </mesh>
    </group>
  );
}
