import { expect, test, vi } from "vitest";
import { boxOf } from "../../src/site/model-grid/box.ts";
import { readMesh } from "../../src/import/mesh/read-mesh.ts";
import { InputError } from "../../src/input/input-error.ts";
import { asciiStl, binaryStl, compressedGlb, gltf, obj, workboat } from "../support/meshes.js";

const boat = workboat();
const read = (name, bytes, readBeside) => readMesh({ name, bytes: Buffer.from(bytes), readBeside });
const cornersOf = ({ positions, indices }) =>
  [...indices].map((i) => Array.from(positions.subarray(3 * i, 3 * i + 3)));

function planArea(mesh) {
  const corners = cornersOf(mesh);
  let area = 0;
  while (corners.length > 0) {
    const [a, b, c] = corners.splice(0, 3);
    area += Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  }
  return area;
}

test.each([
  ["binary.stl", binaryStl(boat)],
  ["ascii.STL", asciiStl(boat)],
  [
    "windows.stl",
    Buffer.from(`\uFEFF${asciiStl(boat).toString()}`.replaceAll("\n", "\r\n").toUpperCase(), "utf16le"),
  ],
  ["plain.obj", obj(boat)],
  [
    "legacy.obj",
    Buffer.from(
      `# Bjørn\r${obj(boat).toString()}`.replaceAll("\n", "\r").replace(/(\d)\.(\d)/g, "$1,$2"),
      "latin1",
    ),
  ],
  ["embedded.gltf", gltf(boat).text],
])("%s gives the triangles that were written", async (name, bytes) => {
  expect(cornersOf(await read(name, bytes)).flat()).toEqual(boat.flat(2).map(Math.fround));
});

test.each(["draco", "meshopt"])("a GLB compressed with %s is read", async (method) => {
  const mesh = await read("boat.glb", await compressedGlb(boat, method));
  expect(mesh.indices).toHaveLength(3 * boat.length);
  expect(boxOf(mesh).size).toEqual([50, 16, 10].map((metres) => expect.closeTo(metres, 1)));
});

test("a concave OBJ face keeps its notch", async () => {
  const text = "v 4 0 0\nv 4 1 0\nv 1 1 0\nv 1 4 0\nv 0 4 0\nv 0 0 0\nf 1/1/1 2//1 3/1 \\\n 4 5 6 # an L\n";
  expect(planArea(await read("l.obj", text))).toBe(7);
});

test.each([
  [
    5,
    [
      [0, 0, 0],
      [2, 0, 0],
      [0, 3, 0],
      [4, 3, 0],
    ],
  ],
  [
    6,
    [
      [0, 0, 0],
      [2, 0, 0],
      [4, 3, 0],
      [0, 3, 0],
    ],
  ],
])("glTF mode %i covers a trapezium once", async (mode, points) => {
  expect(planArea(await read("a.gltf", gltf(points, { mode }).text))).toBe(9);
});

test("glTF instances are placed within their parents", async () => {
  const extensions = { EXT_mesh_gpu_instancing: { attributes: { TRANSLATION: 0 } } };
  const nodes = [
    { children: [1], scale: [2, 2, 2], translation: [100, 0, 0] },
    { mesh: 0, extensions },
  ];
  const { text } = gltf(
    [
      [0, 0, 0],
      [1, 0, 0],
      [0, 3, 0],
    ],
    { nodes, extensionsUsed: Object.keys(extensions) },
  );
  const mesh = await read("a.gltf", text);
  expect(mesh.indices).toHaveLength(9);
  expect(boxOf(mesh)).toMatchObject({ min: [100, 0, 0], max: [104, 12, 0] });
});

test("only the buffer beside a glTF file is asked for", async () => {
  const { text, bin } = gltf(boat, { uri: "my%20boat.bin" });
  const beside = vi.fn(async () => bin);
  expect((await read("a.gltf", text, beside)).indices).toHaveLength(3 * boat.length);
  expect(beside.mock.calls).toEqual([["my boat.bin"]]);
  await expect(read("a.gltf", text)).rejects.toThrow('"my boat.bin", which is missing');
  await expect(read("a.gltf", text, async () => bin.subarray(0, 100))).rejects.toThrow("cut off");
});

test.each(["https://example.invalid/a.bin", "../a.bin", "%2e%2e/a.bin", "/a.bin", "C:\\a.bin", "..\\a.bin"])(
  "a buffer at %s is not opened",
  async (uri) => {
    const beside = vi.fn();
    await expect(read("a.gltf", gltf(boat, { uri }).text, beside)).rejects.toThrow("outside its own folder");
    expect(beside).not.toHaveBeenCalled();
  },
);

const claiming = (count) =>
  gltf(boat, { accessors: [{ bufferView: 0, componentType: 5126, type: "VEC3", count }] }).text;

test.each([
  ["empty.stl", "", "empty"],
  ["cut.stl", binaryStl(boat).subarray(0, 584), "cut off"],
  ["cut-ascii.stl", asciiStl(boat).toString().replace("endsolid ship", ""), "cut off"],
  ["cut.glb", (await compressedGlb(boat, "draco")).subarray(0, 500), "cut off"],
  ["cut.gltf", gltf(boat).text.subarray(0, 900), /cut off|not valid JSON/],
  ["cut.obj", "v 0 0 0\nv 1 0", "Line 2"],
  ["unknown-vertex.obj", "v 0 0 0\nf 1 2 3", "Line 2"],
  ["letter.obj", "Dear captain", "no surfaces"],
  ["letter.glb", "Dear captain", "not a GLB"],
  ["site.gltf", "{}", "not a glTF 2.0"],
  [
    "nan.stl",
    binaryStl([
      [
        [0, 0, NaN],
        [1, 0, 0],
        [0, 1, 0],
      ],
    ]),
    "not a place",
  ],
  ["short.gltf", claiming(3000), "damaged"],
  ["huge.gltf", claiming(1e9), "5 million triangles"],
  ["novel.gltf", gltf(boat, { extensionsRequired: ["EXT_new_shapes"] }).text, "EXT_new_shapes"],
])("%s is refused", async (name, bytes, message) => {
  const reading = read(name, bytes);
  await expect(reading).rejects.toThrow(InputError);
  await expect(reading).rejects.toThrow(message);
});
