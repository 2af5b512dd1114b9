import { areaOf, boundsOf } from "../../geometry/polygon.ts";
import type { Box } from "../../site/model-grid/box.ts";
import { meet, type Surface } from "./join-surfaces.ts";

/** The height of one storey of a ship lies between these. */
const STOREY_M = { least: 2, most: 4.5 };

const isWellBelow = (deck: Surface, other: Surface): boolean => other.z - deck.z >= STOREY_M.least;

function sharesOf({ outline }: Surface, { min, size }: Box) {
  const { minX, minY, maxX, maxY } = boundsOf(outline);
  return { aft: (minX - min[0]) / size[0], fore: (maxX - min[0]) / size[0], beam: (maxY - minY) / size[1] };
}

/** The largest deck, unless another large one lies well below it, as on a passenger ship. */
function mainDeck(decks: Surface[]): Surface | undefined {
  const [largest] = decks.toSorted((a, b) => areaOf([b]) - areaOf([a]));
  const isAlsoLikely = (deck: Surface) =>
    isWellBelow(deck, largest!) && areaOf([deck]) > areaOf([largest!]) / 4;
  return decks.some(isAlsoLikely) ? undefined : largest;
}

/** A raised deck in the forward half that reaches the bow, with no open deck under its forward half, as a helideck has. */
function forecastle(decks: Surface[], main: Surface, box: Box): Surface | undefined {
  return decks.find((deck) => {
    const { aft, fore, beam } = sharesOf(deck, box);
    if (!isWellBelow(main, deck) || aft < 0.5 || fore < 0.96 || beam < 0.5) return false;
    return !decks.some(
      (other) =>
        isWellBelow(other, deck) && sharesOf(other, box).fore > (aft + fore) / 2 && meet(other, deck),
    );
  });
}

/** The highest deck, if it is short and one storey above bridge wings: a high deck that is wider, and as wide as the ship. */
function wheelhouseTop(decks: Surface[], main: Surface, box: Box): Surface | undefined {
  const top = decks.at(-1)!;
  const own = sharesOf(top, box);
  const hasWings = decks.some((deck) => {
    const { aft, fore, beam } = sharesOf(deck, box);
    const isStoreyBelow = isWellBelow(deck, top) && top.z - deck.z <= STOREY_M.most;
    const isUnder = aft < own.fore && fore > own.aft && fore - aft < 1 / 3;
    return isStoreyBelow && isUnder && deck.z - main.z > STOREY_M.most && beam > Math.max(0.9, own.beam);
  });
  return hasWings && own.fore - own.aft < 1 / 3 ? top : undefined;
}

/** A name for each of the decks, which run from the lowest up. Where the shape shows none, it is the deck's number. */
export function nameDecks(decks: Surface[], box: Box): string[] {
  const main = mainDeck(decks);
  const names = new Map(
    main && [
      [wheelhouseTop(decks, main, box), "Wheelhouse top"],
      [forecastle(decks, main, box), "Forecastle deck"],
      [main, "Main deck"],
    ],
  );
  return decks.map((deck, i) => names.get(deck) ?? `Deck ${i + 1}`);
}
