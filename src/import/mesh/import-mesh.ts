import { InputError } from "../../input/input-error.ts";
import { formatLength } from "../../rf/units.ts";
import { meshToText } from "../../site/mesh-text.ts";
import type { AttachedModel } from "../../site/model.ts";
import { PERSON_HEIGHT_M } from "../../site/site.ts";
import type { Vessel } from "../../site/vessel.ts";
import { describeSize } from "./describe-import.ts";
import { boxOf, type Box } from "../../site/model-grid/box.ts";
import { metresPer, toShipFrame, type FileFrame } from "./file-frame.ts";
import { findDecks, type LeftOut } from "./find-decks.ts";
import { heightFieldOf } from "../../site/model-grid/height-field.ts";
import type { FileMesh } from "./read-mesh.ts";
import { traceHull } from "./trace-hull.ts";

const MAX_SIZE_M = 1000;
const MAX_REACH_M = 9000;

export interface MeshImport {
  vessel: Vessel;
  model: AttachedModel;
  /** In the ship frame: its size is the length, beam and height. */
  box: Box;
  leftOut: LeftOut;
}

export type OnProgress = (doing: string, share: number) => void;

function refuseMisfit(mesh: FileMesh, { units }: FileFrame): void {
  const { min, max, size } = boxOf(mesh);
  const sizeM = Math.max(...size) * metresPer(units);
  if (sizeM > MAX_SIZE_M) {
    throw new InputError(
      `The model would be ${formatLength(sizeM)} across; the most is ${MAX_SIZE_M} m. ` +
        "Correct the units, or export the ship without its surroundings.",
    );
  }
  const reachM = Math.max(...[...min, ...max].map(Math.abs)) * metresPer(units);
  if (reachM > MAX_REACH_M) {
    throw new InputError(
      `The model reaches ${formatLength(reachM)} from its origin; the most is ${MAX_REACH_M} m. ` +
        "Export it with the origin on the ship.",
    );
  }
}

/** Puts a file's mesh in the ship frame and finds its decks. A model with none is refused. */
export function importMesh(file: FileMesh, frame: FileFrame, onProgress: OnProgress = () => {}): MeshImport {
  refuseMisfit(file, frame);
  onProgress("Turning and scaling", 0.25);
  const mesh = toShipFrame(file, frame);
  const box = boxOf(mesh);
  const field = heightFieldOf(mesh, box, (share) => onProgress("Measuring surfaces", 0.35 + 0.3 * share));
  onProgress("Finding decks", 0.65);
  const { decks, leftOut, lowestZ } = findDecks(field, box, PERSON_HEIGHT_M);
  if (decks.length === 0) {
    throw new InputError(
      `No deck was found on a ship ${describeSize(box)}. Correct the units or the up axis, ` +
        "or check that the model has its decks.",
    );
  }
  onProgress("Packing the model", 0.9);
  return {
    vessel: { hull: traceHull(field, box, decks, lowestZ), decks, structures: [] },
    model: { name: file.name.slice(0, 200), mesh: meshToText(mesh) },
    box,
    leftOut,
  };
}
