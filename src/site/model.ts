import * as z from "zod";
import { InputError } from "../input/input-error.ts";
import { listOf, Name, oneOf, Point3, record, text, whenValid } from "../input/fields.ts";
import { meshFromText, type TriangleMesh } from "./mesh-text.ts";
import { Part } from "./vessel.ts";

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

/** To "can anyone be here?", for the surface or room of the model that has a point on its floor. */
const ModelAnswer = record({
  at: Point3,
  part: Part.describe("A surface to stand on, or a room."),
  answer: oneOf(["nobody", "solid"]).describe(
    "Nobody goes there, or the room has metal walls with no windows.",
  ),
}).superRefine(({ part, answer }, context) => {
  if (part === "inside" || answer === "nobody") return;
  const message = 'Only a room has walls. Give "nobody", or add a deck there.';
  context.addIssue({ code: "custom", path: ["answer"], message });
}, whenValid);
export type ModelAnswer = z.infer<typeof ModelAnswer>;

/** The user's 3D model, in the ship frame. People can be on it and in it; it shields nobody. */
export const AttachedModel = record({
  name: Name.describe("The file it came from."),
  mesh: text(250e6)
    .superRefine((mesh, context) => {
      if (!decoded(mesh)) context.addIssue({ code: "custom", message: DAMAGED });
    }, whenValid)
    .describe("Its triangles, as written by an import."),
  answers: listOf(ModelAnswer, 5000, "answers")
    .optional()
    .describe("Its surfaces and rooms that are not judged."),
});
export type AttachedModel = z.infer<typeof AttachedModel>;

/** The model's triangles in metres. Callers share the arrays and must not change, reorder or transfer them. */
export function meshOf(model: AttachedModel): TriangleMesh {
  const mesh = decoded(model.mesh);
  if (!mesh) throw new InputError(DAMAGED, ["model", "mesh"]);
  return mesh;
}
