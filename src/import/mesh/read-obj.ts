import { ShapeUtils, Vector2 } from "three";
import { InputError } from "../../input/input-error.ts";
import { quote } from "../../input/fields.ts";
import type { TriangleMesh } from "../../site/mesh-text.ts";
import { MeshBuilder } from "./mesh-builder.ts";
import { eachLine, modelText, pointOn } from "./text-lines.ts";

const MAX_FACE_CORNERS = 10_000;

/** A face may be concave, so it is cut into triangles in the view that shows most of it. */
function addFace(mesh: MeshBuilder, corners: number[]): void {
  if (corners.length === 3) return mesh.addTriangle(corners[0]!, corners[1]!, corners[2]!);
  const points = corners.map((corner) => mesh.vertex(corner));
  const views = [0, 1, 2].map((axis) =>
    points.map((point) => new Vector2(point[axis], point[(axis + 1) % 3])),
  );
  const areas = views.map((view) => Math.abs(ShapeUtils.area(view)));
  for (const [a, b, c] of ShapeUtils.triangulateShape(views[areas.indexOf(Math.max(...areas))]!, [])) {
    mesh.addTriangle(corners[a!]!, corners[b!]!, corners[c!]!);
  }
}

/** Reads vertices and faces. Materials are never opened; free-form surfaces are refused, not skipped. */
export function readObj(bytes: Uint8Array): TriangleMesh {
  const mesh = new MeshBuilder();
  eachLine(modelText(bytes), (words, line) => {
    const keyword = words[0]!.toLowerCase();
    if (keyword === "v") mesh.addVertex(...pointOn(words, line));
    else if (keyword === "surf") {
      throw new InputError(
        `Line ${line} starts a free-form (NURBS) surface. Export the ship as a polygon mesh.`,
      );
    } else if (keyword === "f") {
      const corners = words.slice(1).map((word) => {
        const number = Number(word.split("/", 1)[0]);
        return number < 0 ? mesh.vertices + number : number - 1;
      });
      const known = corners.every(
        (corner) => Number.isInteger(corner) && corner >= 0 && corner < mesh.vertices,
      );
      if (!known || corners.length < 3 || corners.length > MAX_FACE_CORNERS) {
        throw new InputError(
          `Line ${line}, ${quote(words.join(" "))}, must name 3 to ${MAX_FACE_CORNERS} of the ${mesh.vertices} ` +
            "vertices before it. The file is cut off or damaged; export it again.",
        );
      }
      addFace(mesh, corners);
    }
  });
  return mesh.finish();
}
