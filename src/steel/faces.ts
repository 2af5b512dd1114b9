import { dot, type Vec3 } from "../geometry/frame.ts";
import { areaOf, boundsOf, distance, ringsOf, sideOf, type Ring } from "../geometry/polygon.ts";
import { isPlate } from "../site/looks.ts";
import { flatPartsOf, type FlatPart } from "../site/model-faces.ts";
import type { Site } from "../site/site.ts";
import type { Vessel } from "../site/vessel.ts";
import { BoxTree, type Extent } from "./box-tree.ts";
import { platesOf, type Plate } from "./plates.ts";

export type Ship = Pick<Site, "vessel" | "model">;

/** What a face belongs to. With neither id, it is the hull or the model. */
export type Owner = Pick<Plate, "name" | "structureId" | "deckId">;

/** Anything flat, which a main beam can come off. */
export interface Face extends Extent {
  id: number;
  owner: Owner;
  /** Its plane holds the points whose product with `normal` is `offsetM`. */
  normal: Vec3;
  offsetM: number;
  /** Its pieces, each as rings in that plane. */
  pieces: Vec3[][][];
  acrossM: number;
  /** A wall or a top is met only from the side of its normal: a beam that is inside a structure leaves it freely. */
  twoSided: boolean;
  solid: boolean;
  ofModel: boolean;
}

type Unplaced = Omit<Face, keyof Extent | "id" | "offsetM">;

const IN_LINE_M = 0.005;

/** Less the corners that lie in a straight wall. */
const straightened = (ring: Ring): Ring =>
  ring.filter((corner, i) => {
    const [before, after] = [ring.at(i - 1)!, ring[(i + 1) % ring.length]!];
    return (
      Math.abs(sideOf(before, after, corner)) >
      IN_LINE_M * Math.min(distance(before, corner), distance(corner, after))
    );
  });

function facesOfPlate(plate: Plate, solid: boolean): Unplaced[] {
  const { polygons, z0, z1, minX, minY, maxX, maxY, name, structureId, deckId } = plate;
  const common = { owner: { name, structureId, deckId }, twoSided: z0 === z1, solid, ofModel: false };
  const level = (z: number, up: number): Unplaced => ({
    ...common,
    normal: [0, 0, up],
    pieces: [ringsOf(polygons).map((ring) => ring.map(([x, y]): Vec3 => [x, y, z]))],
    acrossM: (Math.SQRT2 * areaOf(polygons)) / Math.hypot(maxX - minX, maxY - minY),
  });
  if (z0 === z1) return [level(z0, 1)];
  const walls = ringsOf(polygons)
    .map(straightened)
    .flatMap((ring) =>
      ring.map((a, i): Unplaced => {
        const b = ring[(i + 1) % ring.length]!;
        const lengthM = distance(a, b);
        const corners: Vec3[] = [
          [...a, z0],
          [...b, z0],
          [...b, z1],
          [...a, z1],
        ];
        const normal: Vec3 = [(b[1] - a[1]) / lengthM, (a[0] - b[0]) / lengthM, 0];
        return { ...common, normal, pieces: [[corners]], acrossM: Math.min(lengthM, z1 - z0) };
      }),
    );
  return [level(z1, 1), level(z0, -1), ...walls];
}

/** Masts and pipework are too open to be mirrors, unless the site says that they are plate. */
function facesOfVessel(vessel: Vessel): Unplaced[] {
  const keyOf = ({ structureId, deckId }: Owner) => JSON.stringify([structureId, deckId]);
  const solid = new Set(platesOf(vessel).map(keyOf));
  const all = platesOf({
    hull: vessel.hull && { ...vessel.hull, solid: true },
    decks: vessel.decks.map((deck) => ({ ...deck, solid: deck.solid || deck.reflects !== false })),
    structures: vessel.structures.map(({ look, ...each }) => ({
      ...each,
      solid: isPlate({ look, solid: each.solid }) || (each.reflects ?? (look !== "mast" && look !== "pipes")),
    })),
  });
  return all.flatMap((plate) => facesOfPlate(plate, solid.has(keyOf(plate))));
}

const faceOfPart = ({ normal, triangles, acrossM }: FlatPart): Unplaced => ({
  owner: { name: "the 3D model" },
  normal,
  pieces: triangles.map((triangle) => [triangle]),
  acrossM,
  twoSided: true,
  solid: false,
  ofModel: true,
});

function placed(face: Unplaced, id: number): Face {
  const corners = face.pieces.flat(2);
  const { minX, minY, maxX, maxY } = boundsOf(corners);
  const [z0, z1] = [Math.min, Math.max].map((end) =>
    corners.reduce((z, corner) => end(z, corner[2]), corners[0]![2]),
  );
  const { owner, normal, pieces, acrossM, twoSided, solid, ofModel } = face;
  const offsetM = dot(normal, corners[0]!);
  return {
    minX,
    minY,
    maxX,
    maxY,
    z0: z0!,
    z1: z1!,
    id,
    owner,
    normal,
    offsetM,
    pieces,
    acrossM,
    twoSided,
    solid,
    ofModel,
  };
}

const known = new WeakMap<Vessel, { parts?: FlatPart[]; tree: BoxTree<Face> }>();

/** Every flat face of a ship and of its model, whether or not it is marked solid. */
export function facesOf({ vessel, model }: Ship): BoxTree<Face> {
  const parts = model && flatPartsOf(model);
  if (!known.has(vessel) || known.get(vessel)!.parts !== parts)
    known.set(vessel, {
      parts,
      tree: new BoxTree([...facesOfVessel(vessel), ...(parts ?? []).map(faceOfPart)].map(placed)),
    });
  return known.get(vessel)!.tree;
}
