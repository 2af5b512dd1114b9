import type { Vec2 } from "../../geometry/frame.ts";
import { maskWhere, strokesOf, type Mask } from "./mask.ts";

/** A picture with one byte of lightness for each pixel, row by row. */
export interface GreyImage {
  width: number;
  height: number;
  grey: Uint8Array;
}

/** The lines of a sheet, on a grid that may be coarser than its pixels. */
export interface Ink extends Mask {
  pxPerCell: number;
}

const MOST_CELLS = 4.5e6;
const TILE_PX = 96;
/** Ink is darker than this share of the paper round it. A line under a pixel wide is only grey. */
const INK_SHARE = 0.76;
/** A mark no larger than this many cells is dirt. */
const SPECK_CELLS = 3;

/** The lightness of the paper in each tile, which on a scan varies. A tile that is filled in takes the sheet's. */
function paperOf({ width, height, grey }: GreyImage): (column: number, row: number) => number {
  const perRow = Math.ceil(width / TILE_PX);
  const tiles = Array.from({ length: perRow * Math.ceil(height / TILE_PX) }, (_, i) => {
    const [left, top] = [(i % perRow) * TILE_PX, Math.floor(i / perRow) * TILE_PX];
    const samples: number[] = [];
    for (let row = top; row < Math.min(height, top + TILE_PX); row += 11)
      for (let column = left; column < Math.min(width, left + TILE_PX); column += 11)
        samples.push(grey[row * width + column]!);
    return samples.sort((a, b) => a - b)[Math.floor(0.7 * samples.length)]!;
  });
  const usual = tiles.toSorted((a, b) => a - b)[Math.floor(0.7 * tiles.length)]!;
  return (column, row) =>
    Math.max(0.75 * usual, tiles[Math.floor(row / TILE_PX) * perRow + Math.floor(column / TILE_PX)]!);
}

export function inkOf(image: GreyImage): Ink {
  const pxPerCell = Math.ceil(Math.sqrt((image.width * image.height) / MOST_CELLS));
  const [width, height] = [Math.ceil(image.width / pxPerCell), Math.ceil(image.height / pxPerCell)];
  const cells = new Uint8Array(width * height);
  const paperAt = paperOf(image);
  for (let row = 0; row < image.height; row++) {
    const start = Math.floor(row / pxPerCell) * width;
    for (let column = 0, darkest = 0; column < image.width; column++) {
      if (column % TILE_PX === 0) darkest = INK_SHARE * paperAt(column, row);
      if (image.grey[row * image.width + column]! < darkest)
        cells[start + Math.floor(column / pxPerCell)] = 1;
    }
  }
  const { labels, pieces } = strokesOf({ width, height, cells });
  const specks = pieces.map(
    ({ left, right, top, bottom }) => right - left <= SPECK_CELLS && bottom - top < SPECK_CELLS,
  );
  return { ...maskWhere({ width, height }, (i) => cells[i] === 1 && !specks[labels[i]! - 1]), pxPerCell };
}

export function isInked({ width, height, cells, pxPerCell }: Ink, [right, down]: Vec2): boolean {
  const [column, row] = [Math.floor(right / pxPerCell), Math.floor(down / pxPerCell)];
  return column >= 0 && column < width && row >= 0 && row < height && cells[row * width + column] === 1;
}
