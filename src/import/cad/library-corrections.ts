// Corrections to @node-projects/acad-ts 3.2. Each has a test, which shows whether a later version still needs it.
import * as acad from "@node-projects/acad-ts";
import { refusal } from "./limits.ts";

interface Codes {
  code: number;
  valueAsDouble: number;
  valueAsShort: number;
  readNext: (this: Codes) => void;
}
type Section = { _reader: Codes };
type Tables = Record<"layers" | "blockRecords", { tryGetValue(name: string): unknown }>;

/** Puts `corrected` in place of a method, which may be private. It is given the original call and its arguments. */
function correct<Self, Args extends unknown[]>(
  { prototype }: { prototype: object },
  name: string,
  corrected: (original: () => unknown, self: Self, ...args: Args) => unknown,
): void {
  const method = Reflect.get(prototype, name) as (this: Self, ...args: Args) => unknown;
  Reflect.set(prototype, name, function (this: Self, ...args: Args) {
    return corrected(() => method.apply(this, args), this, ...args);
  });
}

/** Runs `work` with `step` in place of each move to the file's next code. */
function stepping(codes: Codes, step: (next: () => void) => void, work: () => unknown): unknown {
  const { readNext } = codes;
  codes.readNext = () => step(() => readNext.call(codes));
  try {
    return work();
  } finally {
    codes.readNext = readNext;
  }
}

// The library looks up DXF codes by the names of its classes, which the page's build shortens.
for (const [name, value] of Object.entries(acad)) {
  if (typeof value === "function") Object.defineProperty(value, "name", { value: name });
}

// A file stores a block's attributes where they are shown. The library would move them a second time.
correct(acad.Insert, "applyAttributeTransform", () => {});

// All blocks share one base point, which each block of a DXF file would overwrite.
correct(acad.DxfPropertyBase, "setValue", (original, _, code: number, target: unknown) => {
  if (code === 10 && target instanceof acad.Block) target.basePoint = new acad.XYZ(0, 0, 0);
  return original();
});

// A name is looked up in all tables at once, so a block that is named like a layer would be lost.
correct(acad.DxfDocumentBuilder, "tryGetTableEntry", (_, tables: Tables, name: string | null) =>
  name ? (tables.blockRecords.tryGetValue(name) ?? null) : null,
);
correct(
  acad.CadTemplate,
  "getTableReference",
  (original, _, tables: Tables, _handle: unknown, name: string, kind: unknown) =>
    (kind === acad.Layer && name && tables.layers.tryGetValue(name)) || original(),
);

// A negative colour means that the layer is off, but the library reads it without its sign.
correct(
  acad.DxfTablesSectionReader,
  "_readLayer",
  (original, { _reader }: Section, layer: { cadObject: acad.Layer }) => {
    if (_reader.code === 62 && _reader.valueAsShort & 0x8000) layer.cadObject.isOn = false;
    return original();
  },
);

// In a file of release 12, the library steps over the name of a table's first entry.
correct(acad.DxfTablesSectionReader, "_readEntries", (original, { _reader }: Section) => {
  let ahead = _reader.code !== 0;
  return stepping(_reader, (next) => (ahead ? (ahead = false) : next()), original);
});

// A polyline of release 12 would lose its flags, such as "closed", and its plane.
correct(
  acad.DxfSectionReaderBase,
  "_readPolylineCodes",
  (original, { _reader }: Section, template: { cadObject: unknown }) => {
    const { cadObject: polyline } = template;
    const axis = ({ 210: "x", 220: "y", 230: "z" } as const)[_reader.code];
    if (polyline instanceof acad.Polyline) {
      if (_reader.code === 70) polyline.flags = _reader.valueAsShort;
      if (axis) polyline.normal[axis] = _reader.valueAsDouble;
    }
    return original();
  },
);

// In a hatch's elliptic edge, the library puts the x of the centre in place of the x of the major axis.
correct(acad.DxfSectionReaderBase, "_readEdge", (original, { _reader }: Section) => {
  let majorX = 0;
  function step(next: () => void) {
    next();
    if (_reader.code === 11) majorX = _reader.valueAsDouble;
  }
  const edge = stepping(_reader, step, original);
  if (edge instanceof acad.HatchBoundaryPathEllipse) edge.majorAxisEndPoint.x = majorX;
  return edge;
});

/** Objects that a DXF file marks as being in paper space. In a file of release 12, nothing else says so. */
export const markedAsPaper = new WeakSet<acad.Entity>();

correct(
  acad.DxfSectionReaderBase,
  "readCommonEntityCodes",
  (original, { _reader }: Section, template: { cadObject: acad.Entity }) => {
    if (_reader.code === 67 && _reader.valueAsShort === 1) markedAsPaper.add(template.cadObject);
    return original();
  },
);

// Where the end of a section is missing, the library would read on for ever.
correct(acad.DxfTextReader, "readCode", (original, file: { _bytePos: number; _data: Uint8Array }) => {
  if (file._bytePos >= file._data.length) throw refusal("This DXF file is cut off or damaged.");
  return original();
});
