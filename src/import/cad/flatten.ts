import * as acad from "@node-projects/acad-ts";
import { Matrix4, Vector3 } from "three";
import { quote } from "../../input/fields.ts";
import { entityLines, isMesh } from "./entity-lines.ts";
import { lineText, paragraphText, withLetters, type EntityText, type TextLayout } from "./entity-text.ts";
import {
  formatCount,
  MAX_ARRAY_COPIES,
  MAX_BLOCK_DEPTH,
  MAX_DRAWN_OBJECTS,
  MAX_POINTS,
  refusal,
} from "./limits.ts";
import { axesAt, movedTo, vectorOf } from "./placement.ts";

export interface CadText extends TextLayout {
  /** From the text's axes to the drawing's, in the order of a canvas's `transform`. */
  transform: [number, number, number, number, number, number];
}

/** Takes one object as seen from above, in the file's units. A line is x, y, x, y and so on. */
export interface Pen {
  lines(lines: number[][]): void;
  text(text: CadText): void;
}

export interface Content {
  entities: acad.Entity[];
  /** Draws the layers that are switched off too. */
  withOffLayers?: boolean;
}

/** What was not given to the pen. */
export interface Omissions {
  /** Counts by the kind of object. */
  notDrawn: Map<string, number>;
  /** Counts by the layer's name. */
  hidden: Map<string, number>;
  /** Blocks that the file shows only a part of, and that are drawn whole. */
  cropped: number;
}

const KIND_NAMES: [RegExp, string][] = [
  [/SURFACE|3DSOLID|BODY|REGION|MESH/, "3D solid or surface"],
  [/IMAGE|UNDERLAY|OLE2?FRAME/, "picture or attached document"],
  [/^(XLINE|RAY)$/, "endless construction line"],
  [/^VIEWPORT$/, "view of model space"],
];

function kindOf(entity: acad.Entity): string {
  const name = isMesh(entity) ? "MESH" : entity.objectName || "unknown";
  return KIND_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? name.slice(0, 40);
}

/** Objects that no CAD program shows as part of the drawing. */
const isHelper = (entity: acad.Entity, inBlock: boolean): boolean =>
  entity instanceof acad.Seqend ||
  (entity instanceof acad.Viewport && entity.representsPaper) ||
  (entity instanceof acad.Point && /^defpoints$/i.test(entity.layer.name)) ||
  (entity instanceof acad.AttributeDefinition && inBlock && !(entity.flags & acad.AttributeFlags.Constant));

const add = (counts: Map<string, number>, key: string) => void counts.set(key, (counts.get(key) ?? 0) + 1);

/** Larger coordinates come from damage, and cannot be drawn to scale. */
const isCoordinate = (value: number) => Math.abs(value) < 1e15;

/**
 * Gives the pen every object of a space, with blocks opened out. Curves keep within `tolerance` of their true path.
 * Throws `InputError` past a limit.
 */
export function flatten({ entities, withOffLayers }: Content, tolerance: number, pen: Pen): Omissions {
  const omissions: Omissions = { notDrawn: new Map(), hidden: new Map(), cropped: 0 };
  const openBlocks: acad.BlockRecord[] = [];
  let [objects, points] = [0, 0];

  function countObject() {
    if (++objects <= MAX_DRAWN_OBJECTS) return;
    throw refusal(
      `With its blocks opened out, the drawing has more than ${formatCount(MAX_DRAWN_OBJECTS)} objects, which is the most.`,
    );
  }

  function countPoints(count: number) {
    points += count;
    if (points <= MAX_POINTS) return;
    throw refusal(
      `The drawing has more than ${formatCount(MAX_POINTS)} points and letters, which is the most.`,
    );
  }

  function drawLines(entity: acad.Entity, axes: Matrix4) {
    const { lines, plane } = entityLines(entity, tolerance / axes.getMaxScaleOnAxis());
    const toDrawing = plane?.premultiply(axes) ?? axes;
    const placed: number[][] = [];
    for (const line of lines) {
      countPoints(line.length);
      const flat: number[] = [];
      for (const point of line) {
        const { x, y } = vectorOf(point).applyMatrix4(toDrawing);
        flat.push(x, y);
      }
      if (flat.length > 0) placed.push(flat);
    }
    if (placed.length > 0 && placed.every((line) => line.every(isCoordinate))) pen.lines(placed);
    else add(omissions.notDrawn, kindOf(entity));
  }

  function drawText({ axes: own, ...layout }: EntityText, axes: Matrix4) {
    const letters = layout.paragraphs.join(" ");
    countPoints(letters.length);
    const m = own.premultiply(axes).elements;
    const transform: CadText["transform"] = [m[0], m[1], m[4], m[5], m[12], m[13]];
    if (!transform.every(isCoordinate)) add(omissions.notDrawn, "TEXT");
    else if (letters.trim()) pen.text({ ...layout, transform });
  }

  function drawBlock(block: acad.BlockRecord, axes: Matrix4, layer: acad.Layer) {
    countObject();
    if (openBlocks.includes(block))
      throw refusal(`The block ${quote(withLetters(block.name))} contains itself.`);
    if (openBlocks.push(block) > MAX_BLOCK_DEPTH) {
      throw refusal(`Blocks lie inside each other more than ${MAX_BLOCK_DEPTH} deep, which is the most.`);
    }
    for (const entity of block.entities) draw(entity, axes, layer);
    openBlocks.pop();
  }

  function drawInsert(insert: acad.Insert, axes: Matrix4, layer: acad.Layer) {
    for (const attribute of insert.attributes) draw(attribute, axes, layer);
    const { block } = insert;
    if (!block || block.entities[Symbol.iterator]().next().done) {
      const external =
        block && block.blockFlags & (acad.BlockTypeFlags.XRef | acad.BlockTypeFlags.XRefOverlay);
      return add(omissions.notDrawn, external ? "drawing kept in another file" : "missing or empty block");
    }
    const [columns, rows] = [Math.max(1, insert.columnCount), Math.max(1, insert.rowCount)];
    if (columns * rows > MAX_ARRAY_COPIES) {
      throw refusal(
        `The block ${quote(withLetters(block.name))} is repeated ${formatCount(columns * rows)} times in one array; the most is ${formatCount(MAX_ARRAY_COPIES)}.`,
      );
    }
    if (insert.xDictionary?.getEntry("ACAD_FILTER")) omissions.cropped++;
    const origin = axesAt(insert.normal, insert.insertPoint, insert.rotation).premultiply(axes);
    const fromBase = new Matrix4()
      .scale(new Vector3(insert.xScale, insert.yScale, insert.zScale))
      .multiply(movedTo(vectorOf(block.blockEntity.basePoint).negate()));
    for (let i = 0; i < columns * rows; i++) {
      const step = {
        x: (i % columns) * insert.columnSpacing,
        y: Math.floor(i / columns) * insert.rowSpacing,
      };
      drawBlock(block, movedTo(step).premultiply(origin).multiply(fromBase), layer);
    }
  }

  function draw(entity: acad.Entity, axes: Matrix4, blockLayer?: acad.Layer): void {
    countObject();
    if (isHelper(entity, openBlocks.length > 0)) return;
    // Inside a block, layer 0 stands for the layer that the block is placed on.
    const layer = blockLayer && entity.layer.name === "0" ? blockLayer : entity.layer;
    const hidden =
      entity.isInvisible ||
      (entity instanceof acad.AttributeBase && entity.flags & acad.AttributeFlags.Hidden) ||
      layer.layerFlags & acad.LayerFlags.Frozen ||
      // A block on a layer that is only switched off still shows what it has on other layers.
      (!layer.isOn && !withOffLayers && !(entity instanceof acad.Insert));
    if (hidden) add(omissions.hidden, withLetters(layer.name));
    else if (entity instanceof acad.Insert) drawInsert(entity, axes, layer);
    else if (entity instanceof acad.Dimension && entity.block) drawBlock(entity.block, axes, layer);
    else if (entity instanceof acad.MText) drawText(paragraphText(entity), axes);
    else if (entity instanceof acad.TextEntity) drawText(lineText(entity), axes);
    else drawLines(entity, axes);
  }

  const ownAxes = new Matrix4();
  for (const entity of entities) draw(entity, ownAxes);
  return omissions;
}
