import { airedSpans, HEADROOM_M, STEP_M } from "./floors.ts";
import type { HeightField } from "./height-field.ts";
import { isAtLeast } from "./patches.ts";

/** A smaller space is the inside of a mast, a vent or a radome. */
export const LEAST_ROOM_WIDTH_M = 1.5;

/** A space that the model shuts in, from its lowest floor to its highest ceiling. */
export interface Room {
  columns: Set<number>;
  z: number;
  ceilingZ: number;
}

/** The spaces with headroom that the outside air does not reach. A model does not tell glass from steel. */
export function roomsOf(field: HeightField): Room[] {
  const { solids, perRow } = field;
  const { first, next, top } = solids;
  /** Each span stands for the air above it. */
  const taken = airedSpans(field);
  const isFree = (span: number) =>
    !taken[span] && next[span] && solids.ceiling(span) - top[span]! >= HEADROOM_M;

  /** Spreads sideways for as long as neither the floor nor the ceiling makes a step. */
  function roomFrom(startColumn: number, startSpan: number): Room {
    const room = { columns: new Set<number>(), z: Infinity, ceilingZ: -Infinity };
    const waiting = [startColumn, startSpan];
    taken[startSpan] = 1;
    while (waiting.length > 0) {
      const span = waiting.pop()!;
      const column = waiting.pop()!;
      const [z, ceilingZ] = [top[span]!, solids.ceiling(span)];
      room.columns.add(column);
      room.z = Math.min(room.z, z);
      room.ceilingZ = Math.max(room.ceilingZ, ceilingZ);
      for (const beside of [column + 1, column - 1, column + perRow, column - perRow]) {
        for (let other = first[beside] ?? 0; other; other = next[other]!) {
          if (
            !isFree(other) ||
            Math.abs(top[other]! - z) > STEP_M ||
            Math.abs(solids.ceiling(other) - ceilingZ) > STEP_M
          )
            continue;
          taken[other] = 1;
          waiting.push(beside, other);
        }
      }
    }
    return room;
  }

  const rooms: Room[] = [];
  for (let column = 0; column < first.length; column++) {
    for (let span = first[column]!; span; span = next[span]!)
      if (isFree(span)) rooms.push(roomFrom(column, span));
  }
  return rooms.filter(({ columns }) => isAtLeast(columns, 0, LEAST_ROOM_WIDTH_M, field));
}
