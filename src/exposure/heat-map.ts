import { boundsOf } from "../geometry/polygon.ts";
import { headLevelOf } from "../site/places.ts";
import type { Site } from "../site/site.ts";
import type { Mode } from "./assessment.ts";
import { emittersOf } from "./emitter.ts";
import { fieldOf, mostIn } from "./field.ts";

/** A grid over one deck's outline. */
export interface DeckHeat {
  deckId: string;
  minX: number;
  minY: number;
  cellM: number;
  columns: number;
  rows: number;
  /** Row by row from `minY`: an upper bound in each cell, as a share of the public limit. */
  ratios: Float32Array;
}

const FINEST_CELL_M = 0.25;

/** Exposure over every deck in about `cells` cells. Each holds a bound, so a thin beam still shows. */
export function heatMap(site: Site, mode: Mode, cells = 40_000): DeckHeat[] {
  const field = fieldOf(emittersOf(site, mode), "general");
  const decks = site.vessel.decks.map((deck) => ({ deck, ...boundsOf(deck.outline) }));
  const areaM2 = decks.reduce((sum, { minX, minY, maxX, maxY }) => sum + (maxX - minX) * (maxY - minY), 0);
  const cellM = Math.max(FINEST_CELL_M, Math.sqrt(areaM2 / cells));
  return decks.map(({ deck, minX, minY, maxX, maxY }) => {
    const columns = Math.ceil((maxX - minX) / cellM);
    const rows = Math.ceil((maxY - minY) / cellM);
    const z1 = headLevelOf(deck, site.personHeightM);
    const ratios = new Float32Array(columns * rows).map((_, i) => {
      const x = minX + ((i % columns) + 0.5) * cellM;
      const y = minY + (Math.floor(i / columns) + 0.5) * cellM;
      return mostIn(field, { x, y, half: cellM / 2, z0: deck.z, z1 });
    });
    return { deckId: deck.id, minX, minY, cellM, columns, rows, ratios };
  });
}
