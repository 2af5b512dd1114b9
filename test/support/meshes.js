/* Small meshes with known answers. A mesh is a list of triangles, and a triangle a list of three [x, y, z]. */
import { meshToText } from "../../src/site/mesh-text.ts";

export const quad = (a, b, c, d) => [
  [a, b, c],
  [a, c, d],
];
export const plate = (x0, y0, x1, y1, z0, z1 = z0) =>
  quad([x0, y0, z0], [x1, y0, z1], [x1, y1, z1], [x0, y1, z0]);
export const wall = ([x0, y0], [x1, y1], bottom, top) =>
  quad([x0, y0, bottom], [x1, y1, bottom], [x1, y1, top], [x0, y0, top]);

/** A closed solid on a convex outline. */
export const prism = (ring, bottom, top) => [
  ...ring.flatMap((corner, i) => wall(corner, ring[(i + 1) % ring.length], bottom, top)),
  ...[bottom, top].flatMap((z) =>
    ring.slice(2).map((corner, i) => [ring[0], ring[i + 1], corner].map(([x, y]) => [x, y, z])),
  ),
];
export const box = (x0, y0, x1, y1, bottom, top) =>
  prism(
    [
      [x0, y0],
      [x1, y0],
      [x1, y1],
      [x0, y1],
    ],
    bottom,
    top,
  );

/** 50 m by 10 m by 16 m. The main deck at 4 m is 450 m² less the house; the roof at 8 m is 60 m², and off to port. */
export const workboat = () => [
  ...prism(
    [
      [0, -5],
      [40, -5],
      [50, 0],
      [40, 5],
      [0, 5],
    ],
    0,
    4,
  ),
  ...box(20, -2, 30, 4, 4, 8),
  ...box(25, -0.1, 25.2, 0.1, 8, 16),
];

export const moved = (triangles, move) => triangles.map((corners) => corners.map(move));

export function binaryStl(triangles) {
  const bytes = Buffer.alloc(84 + 50 * triangles.length);
  bytes.write("solid, as some binary files begin");
  bytes.writeUInt32LE(triangles.length, 80);
  triangles.forEach((corners, i) =>
    corners.flat().forEach((value, k) => bytes.writeFloatLE(value, 96 + 50 * i + 4 * k)),
  );
  return bytes;
}

export function asciiStl(triangles) {
  const facet = (corners) =>
    `facet normal 0 0 0\nouter loop\n${corners.map((corner) => `vertex ${corner.join(" ")}\n`).join("")}endloop\nendfacet\n`;
  return Buffer.from(`solid ship\n${triangles.map(facet).join("")}endsolid ship\n`);
}

export const obj = (triangles) =>
  Buffer.from(
    `mtllib absent.mtl\n${triangles.map((corners) => `${corners.map((corner) => `v ${corner.join(" ")}\n`).join("")}f -3 -2 -1\n`).join("")}`,
  );

/** A glTF description and its buffer, which is embedded unless a `uri` is given. Its texture is missing. */
export function gltf(points, { uri, mode = 4, ...rest } = {}) {
  const bin = Buffer.from(Float32Array.from(points.flat(2)).buffer);
  const json = {
    asset: { version: "2.0" },
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, mode, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
    textures: [{ source: 0 }],
    images: [{ uri: "absent.png" }],
    accessors: [{ bufferView: 0, componentType: 5126, type: "VEC3", count: bin.length / 12 }],
    bufferViews: [{ buffer: 0, byteLength: bin.length }],
    buffers: [
      {
        uri: uri ?? `data:application/octet-stream;base64,${bin.toString("base64")}`,
        byteLength: bin.length,
      },
    ],
    ...rest,
  };
  return { text: Buffer.from(JSON.stringify(json, null, 1)), bin };
}

/** A GLB with Y up, compressed with "draco" or with "meshopt", which also quantizes. */
export async function compressedGlb(triangles, method) {
  const { Document, NodeIO } = await import("@gltf-transform/core");
  const { ALL_EXTENSIONS, EXTMeshoptCompression, KHRDracoMeshCompression, KHRMeshQuantization } =
    await import("@gltf-transform/extensions");
  const { MeshoptEncoder } = await import("meshoptimizer");
  const { default: draco } = await import("draco3dgltf");
  await MeshoptEncoder.ready;
  const model = new Document();
  const buffer = model.createBuffer();
  const values = triangles.flat().flatMap(([x, y, z]) => [x, z, -y]);
  const positions = model.createAccessor("", buffer).setType("VEC3").setArray(Float32Array.from(values));
  const indices = model.createAccessor("", buffer).setArray(Uint32Array.from(triangles.flat().keys()));
  const primitive = model.createPrimitive().setAttribute("POSITION", positions).setIndices(indices);
  const node = model.createNode().setMesh(model.createMesh().addPrimitive(primitive));
  model.createScene().addChild(node);
  if (method === "meshopt") {
    positions.setArray(Int16Array.from(values, (value) => Math.round(value * 500))).setNormalized(true);
    node.setScale([1, 1, 1].map(() => 32767 / 500));
    model.createExtension(KHRMeshQuantization).setRequired(true);
  }
  model
    .createExtension(method === "draco" ? KHRDracoMeshCompression : EXTMeshoptCompression)
    .setRequired(true);
  const encoders = {
    "draco3d.encoder": await draco.createEncoderModule(),
    "meshopt.encoder": MeshoptEncoder,
  };
  return Buffer.from(
    await new NodeIO().registerExtensions(ALL_EXTENSIONS).registerDependencies(encoders).writeBinary(model),
  );
}

/** The same shape in at least `count` triangles. */
export function finelyDivided(triangles, count) {
  const parts = Math.ceil(Math.sqrt(count / triangles.length));
  const fine = [];
  for (const [a, b, c] of triangles) {
    const at = (i, j) =>
      a.map((value, axis) => value + ((b[axis] - value) * i + (c[axis] - value) * j) / parts);
    for (let i = 0; i < parts; i++) {
      for (let j = 0; i + j < parts; j++) {
        fine.push([at(i, j), at(i + 1, j), at(i, j + 1)]);
        if (i + j < parts - 1) fine.push([at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)]);
      }
    }
  }
  return fine;
}

export const modelOf = (triangles) => ({
  name: "ship.stl",
  mesh: meshToText({
    positions: Float32Array.from(triangles.flat(2)),
    indices: Uint32Array.from(triangles.flat().keys()),
  }),
});
