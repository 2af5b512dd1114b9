import { BufferGeometry, Float32BufferAttribute } from "three";
import { toCreasedNormals } from "three/addons/utils/BufferGeometryUtils.js";
import { difference } from "../../geometry/clip.ts";
import { toRad } from "../../geometry/frame.ts";
import { boundsMeet, boundsOf, edgesOf, ringsOf, type Ring } from "../../geometry/polygon.ts";
import { placesOn, SAME_LEVEL_M } from "../../site/places.ts";
import type { Vessel } from "../../site/vessel.ts";
import { blocksOf, slabOf } from "./blocks.ts";
import { addRails, drawDeck, drawPeople, drawPillars } from "./draw-deck.ts";
import { FITTINGS } from "./draw-fittings.ts";
import { drawHouse } from "./draw-house.ts";
import { drawHull } from "./draw-hull.ts";
import { hullOf } from "./fit-hull.ts";
import { Mesher, type Sheets } from "./mesher.ts";
import { PAINT } from "./paint.ts";

/** Walls on an isolated deck are cut this far above it, as on a deck plan. */
export const CUT_HEIGHT_M = 1;

/** One geometry for each draw call. `rails` and `hiddenEdges` are line segments. The caller disposes of them. */
export type VesselGeometry = Record<keyof Sheets | "people" | "rails" | "hiddenEdges", BufferGeometry>;

const linesFrom = (ends: number[]): BufferGeometry =>
  new BufferGeometry().setAttribute("position", new Float32BufferAttribute(ends, 3));

const outlineAt = (ring: Ring, z: number): number[] => edgesOf(ring).flatMap(([a, b]) => [...a, z, ...b, z]);

/** Builds a vessel in the ship frame. What is above an isolated deck is cut away and left as an outline. */
export function buildVessel(vessel: Vessel, isolatedDeckId?: string): VesselGeometry {
  const people = new Mesher();
  const sheets = { body: new Mesher(), floors: new Mesher(), trim: new Mesher() };
  const isolatedZ = vessel.decks.find(({ id }) => id === isolatedDeckId)?.z ?? Infinity;
  const shown = (z: number): boolean => z <= isolatedZ + SAME_LEVEL_M;
  const ceilingZ = isolatedZ + CUT_HEIGHT_M;

  const hull = hullOf(vessel);
  const allSlabs = vessel.decks.map(slabOf);
  const allBlocks = blocksOf(vessel, allSlabs, hull);
  const slabs = allSlabs.filter(({ deck }) => shown(deck.z));
  const blocks = allBlocks.filter(({ bottomZ }) => shown(bottomZ));
  // The cut leaves no lid over an indoor deck.
  const opened = slabs
    .filter(({ deck }) => deck.indoors && deck.z >= isolatedZ - SAME_LEVEL_M)
    .flatMap(({ polygons }) => ringsOf(polygons));

  drawHull(
    sheets,
    hull,
    allBlocks.filter(({ look }) => look === "hull"),
    slabs,
    ceilingZ,
  );
  for (const block of blocks.filter(({ look }) => look !== "hull")) {
    const drawFitting = FITTINGS[block.look];
    if (block.topZ > ceilingZ) {
      for (const ring of ringsOf([block])) sheets.body.walls(ring, block.bottomZ, ceilingZ, PAINT.white);
      sheets.body.flat(difference(ringsOf([block]), opened), ceilingZ, PAINT.roof);
    } else if (drawFitting) drawFitting(sheets, block);
    else drawHouse(sheets, block, slabs);
  }

  const rails: number[] = [];
  const footprints = vessel.structures.map((structure) => ({
    structure,
    bounds: boundsOf(structure.outline),
  }));
  for (const slab of slabs) {
    const near = footprints.filter(({ bounds }) => boundsMeet(bounds, slab.bounds));
    const places = placesOn(
      slab.deck,
      near.map(({ structure }) => structure),
    );
    drawDeck(sheets, slab, places);
    if (!slab.deck.indoors) {
      addRails(rails, slab, { slabs, blocks });
      drawPillars(sheets.trim, slab, { slabs, blocks });
    }
    drawPeople(people, slab, places);
  }

  const hiddenEdges = [
    ...allSlabs.filter(({ deck }) => !shown(deck.z)).flatMap(({ deck }) => outlineAt(deck.outline, deck.z)),
    ...allBlocks
      .filter(({ topZ }) => topZ > ceilingZ)
      .flatMap(({ outline, bottomZ, topZ }) => [
        ...outlineAt(outline, topZ),
        ...outline.flatMap((corner) => [...corner, Math.max(bottomZ, ceilingZ), ...corner, topZ]),
      ]),
  ];
  return {
    body: toCreasedNormals(sheets.body.toGeometry(), toRad(28)),
    floors: sheets.floors.toGeometry(),
    trim: sheets.trim.toGeometry(),
    people: people.toGeometry(),
    rails: linesFrom(rails),
    hiddenEdges: linesFrom(hiddenEdges),
  };
}
