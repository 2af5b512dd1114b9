import * as z from "zod";
import { InputError } from "../input/input-error.ts";
import { Name, record, text, whenValid } from "../input/fields.ts";
import { meshFromText, type TriangleMesh } from "./mesh-text.ts";

const DAMAGED =
  'The 3D model is damaged. Restore the site file from a copy, or delete its "model" field: ' +
  "the decks and antennas do not depend on it.";

let last: { text: string; mesh: TriangleMesh } | undefined;

/** Every edit checks the site again, so the last mesh is remembered. A string equals itself at no cost. */
function decoded(text: string): TriangleMesh | undefined {
  const mesh = text === last?.text ? last.mesh : meshFromText(text);
  if (mesh) last = { text, mesh };
  return mesh;
}

/** The user's 3D model, in the ship frame. It is drawn and antennas stand on it; it shields nobody. */
export const AttachedModel = record({
  name: Name.describe("The file it came from."),
  mesh: text(250e6)
    .superRefine((mesh, context) => {
      if (!decoded(mesh)) context.addIssue({ code: "custom", message: DAMAGED });
    }, whenValid)
    .describe("Its triangles, as written by an import."),
});
export type AttachedModel = z.infer<typeof AttachedModel>;

/** The model's triangles in metres. Callers share the arrays and must not change, reorder or transfer them. */
export function meshOf(model: AttachedModel): TriangleMesh {
  const mesh = decoded(model.mesh);
  if (!mesh) throw new InputError(DAMAGED, ["model", "mesh"]);
  return mesh;
}
