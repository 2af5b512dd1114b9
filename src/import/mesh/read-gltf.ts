import { Accessor, Logger, Primitive, WebIO } from "@gltf-transform/core";
import type { Document, GLTF, Node, vec3, vec4 } from "@gltf-transform/core";
import {
  EXTMeshGPUInstancing,
  EXTMeshoptCompression,
  KHRDracoMeshCompression,
} from "@gltf-transform/extensions";
import { KHRMeshQuantization, type InstancedMesh } from "@gltf-transform/extensions";
import { Matrix4, Quaternion, Vector3 } from "three";
import { InputError, messageOf } from "../../input/input-error.ts";
import { quote } from "../../input/fields.ts";
import { MAX_TRIANGLES, type TriangleMesh } from "../../site/mesh-text.ts";
import { gltfParts, type ReadBeside } from "./gltf-parts.ts";
import { MeshBuilder, refuseTooMany } from "./mesh-builder.ts";

const EXTENSIONS = [
  KHRDracoMeshCompression,
  EXTMeshoptCompression,
  KHRMeshQuantization,
  EXTMeshGPUInstancing,
];
const DRACO = KHRDracoMeshCompression.EXTENSION_NAME;
const ONLY_LOOKS = /material|texture|light|animation|xmp|technique/i;
const { TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN } = Primitive.Mode;

/** Leaves only shapes and their places, so that a fault in anything else is no obstacle. */
function keepShapes(json: GLTF.IGLTF): void {
  const known = (name: string) => EXTENSIONS.some(({ EXTENSION_NAME }) => EXTENSION_NAME === name);
  const needed = json.extensionsRequired?.find((name) => !known(name) && !ONLY_LOOKS.test(name));
  if (needed)
    throw new InputError(`It needs ${quote(needed)}, which is not supported. Export it without that.`);
  json.extensionsRequired = json.extensionsRequired?.filter(known);
  json.asset = { version: "2.0" };
  for (const key of ["images", "textures", "materials", "animations", "skins", "cameras"] as const)
    delete json[key];
  for (const node of json.nodes ?? []) node.skin = node.camera = undefined;
  for (const primitive of (json.meshes ?? []).flatMap(({ primitives }) => primitives)) {
    primitive.material = primitive.targets = undefined;
  }
}

/** The library takes counts on trust: it would allocate whatever is claimed, and read past an end. */
function checkCounts({ accessors = [], bufferViews = [] }: GLTF.IGLTF): void {
  let items = 0;
  for (const [i, { count, type, componentType, bufferView, byteOffset = 0 }] of accessors.entries()) {
    refuseTooMany(count / 3);
    const itemBytes = Accessor.getElementSize(type) * Accessor.getComponentSize(componentType);
    items += count * Accessor.getElementSize(type);
    if (items > 40 * MAX_TRIANGLES) refuseTooMany(Infinity);
    if (bufferView === undefined) continue;
    const { byteLength, byteStride = itemBytes } = bufferViews[bufferView]!;
    if (byteOffset + (count - 1) * byteStride + itemBytes > byteLength)
      throw new Error(`accessor ${i} is cut off`);
  }
}

function* placings(node: Node, world: Matrix4): Generator<Matrix4> {
  const batch = node.getExtension<InstancedMesh>(EXTMeshGPUInstancing.EXTENSION_NAME);
  if (!batch) return yield world;
  const part = <T extends number[]>(name: string, i: number, usual: T): T =>
    batch.getAttribute(name)?.getElement(i, usual) ?? usual;
  for (let i = 0; i < (batch.listAttributes()[0]?.getCount() ?? 0); i++) {
    const place = new Vector3(...part<vec3>("TRANSLATION", i, [0, 0, 0]));
    const turn = new Quaternion(...part<vec4>("ROTATION", i, [0, 0, 0, 1]));
    yield new Matrix4()
      .compose(place, turn, new Vector3(...part<vec3>("SCALE", i, [1, 1, 1])))
      .premultiply(world);
  }
}

function addPrimitive(mesh: MeshBuilder, primitive: Primitive, matrix: Matrix4): void {
  const mode = primitive.getMode();
  const positions = primitive.getAttribute("POSITION");
  if (!positions || ![TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN].includes(mode)) return;
  const first = mesh.vertices;
  const count = positions.getCount();
  const [element, point] = [[0, 0, 0], new Vector3()];
  for (let i = 0; i < count; i++) {
    point.fromArray(positions.getElement(i, element)).applyMatrix4(matrix);
    mesh.addVertex(point.x, point.y, point.z);
  }
  const indices = primitive.getIndices()?.getArray();
  function corner(i: number): number {
    const index = indices ? indices[i]! : i;
    if (!(index >= 0 && index < count)) throw new Error(`a triangle names vertex ${index} of ${count}`);
    return first + index;
  }
  for (let i = 2; i < (indices?.length ?? count); i += mode === TRIANGLES ? 3 : 1) {
    mesh.addTriangle(corner(mode === TRIANGLE_FAN ? 0 : i - 2), corner(i - 1), corner(i));
  }
}

function flatten(model: Document): TriangleMesh {
  const root = model.getRoot();
  const scene = root.getDefaultScene() ?? root.listScenes()[0];
  const tops = scene?.listChildren() ?? root.listNodes().filter((node) => !node.getParentNode());
  const mesh = new MeshBuilder();
  // A map visits what is added while it is walked, and each node once even if the file has a loop.
  const parents = new Map(tops.map((node) => [node, new Matrix4()]));
  for (const [node, parent] of parents) {
    const world = new Matrix4().fromArray(node.getMatrix()).premultiply(parent);
    for (const child of node.listChildren()) parents.set(child, world);
    for (const primitive of node.getMesh()?.listPrimitives() ?? []) {
      for (const matrix of placings(node, world)) addPrimitive(mesh, primitive, matrix);
    }
  }
  return mesh.finish();
}

async function decodersFor({ extensionsUsed = [] }: GLTF.IGLTF, dracoUrl?: string) {
  const { MeshoptDecoder } = await import("meshoptimizer/decoder");
  await MeshoptDecoder.ready;
  const draco = extensionsUsed.includes(DRACO)
    ? await import("draco3dgltf/draco_decoder_gltf_nodejs.js")
    : undefined;
  return {
    "meshopt.decoder": MeshoptDecoder,
    "draco3d.decoder": await draco?.default(dracoUrl ? { locateFile: () => dracoUrl } : {}),
  };
}

/** The triangles of the file's main scene. `dracoUrl` is where a browser finds the bundled decoder. */
export async function readGltf(
  bytes: Uint8Array,
  readBeside: ReadBeside,
  dracoUrl?: string,
): Promise<TriangleMesh> {
  try {
    const parts = await gltfParts(bytes, readBeside);
    keepShapes(parts.json);
    checkCounts(parts.json);
    const reader = new WebIO()
      .setLogger(new Logger(Logger.Verbosity.SILENT))
      .registerExtensions(EXTENSIONS)
      .registerDependencies(await decodersFor(parts.json, dracoUrl));
    return flatten(await reader.readJSON(parts));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`The glTF data is damaged (${messageOf(error).slice(0, 120)}). Export it again.`);
  }
}
