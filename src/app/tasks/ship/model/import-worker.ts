import dracoUrl from "draco3dgltf/draco_decoder_gltf.wasm?url";
import { boxOf, type Box } from "../../../../site/model-grid/box.ts";
import { type FileFrame } from "../../../../import/mesh/file-frame.ts";
import { guessFrame, type FrameGuess } from "../../../../import/mesh/guess-frame.ts";
import { importMesh, type MeshImport } from "../../../../import/mesh/import-mesh.ts";
import { MAX_MODEL_BYTES } from "../../../../import/mesh/mesh-builder.ts";
import { readMesh, type FileMesh } from "../../../../import/mesh/read-mesh.ts";
import { sketchMesh, type MeshSketch } from "../../../../import/mesh/sketch-mesh.ts";
import { InputError } from "../../../../input/input-error.ts";
import { meshOf } from "../../../../site/model.ts";
import { refuseOversized } from "../../../../site/read-site.ts";
import { serve } from "../../../shared/worker/channel.ts";
import type { OnProgress } from "../../../shared/worker/client.ts";

export type Preview = MeshImport & Record<"side" | "plan", MeshSketch>;

/** A file that could be read. In a wrong frame it may give a `fault` instead of a `ship`. */
export interface Attempt extends FrameGuess {
  /** In the file's own units and axes. */
  fileBox: Box;
  ship?: Preview;
  fault?: string;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  refuseOversized(file.size, MAX_MODEL_BYTES);
  return new Uint8Array(await file.arrayBuffer());
}

let mesh: FileMesh | undefined;

/** A worker serves one file, which it reads once however often the frame is corrected. */
async function attempt(
  file: File,
  beside: File[],
  given: Partial<FileFrame>,
  onProgress: OnProgress,
): Promise<Attempt> {
  mesh ??= await readMesh({
    name: file.name,
    bytes: await bytesOf(file),
    dracoUrl,
    async readBeside(path) {
      const wanted = path.split("/").at(-1)!.normalize().toLowerCase();
      const found = beside.find(({ name }) => name.normalize().toLowerCase() === wanted);
      return found && bytesOf(found);
    },
  });
  onProgress(0.2, "Working out units and axes");
  const guess = { ...guessFrame(mesh, given), fileBox: boxOf(mesh) };
  try {
    const ship = importMesh(mesh, guess.frame, (doing, share) => onProgress(share, doing));
    const [side, plan] = (["starboard", "above"] as const).map((from) =>
      sketchMesh(meshOf(ship.model), ship.box, from),
    );
    return { ...guess, ship: { ...ship, side: side!, plan: plan! } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...guess, fault: error.message };
  }
}

export type ImportApi = { attempt: typeof attempt };

serve({ attempt });
