import { fill, grow, overlaps } from "../geometry/clip.ts";
import { ringsOf, type Polygon } from "../geometry/polygon.ts";
import { SLIVER_M, tidy } from "../geometry/tidy.ts";
import { areaIn } from "./places.ts";
import type { Site } from "./site.ts";
import { Deck, LOOSEST_FIRST, type Access, type Restriction } from "./vessel.ts";

/** A restriction runs this far past its part, so that no seam is left open. */
const SEAM_M = 0.001;

/** The parts of one deck share the start of their ids, and all that the check reads but access. */
const familyOf = ({ id, z, indoors, headroomM, solid }: Deck): string =>
  JSON.stringify([
    id.replace(/(-(restricted|part)(-\d+)?)+$/, "").slice(0, 80),
    z,
    indoors,
    headroomM,
    solid,
  ]);

const unionOf = (parts: Polygon[], byM: number): Polygon[] => grow(fill(ringsOf(parts.flatMap(areaIn))), byM);

function restrictionsOf(parts: Deck[], base: Access): Restriction[] {
  const having = (access: Access) => parts.filter((part) => part.access === access && access !== base);
  const [workers, closed] = [having("occupational"), having("none")];
  // A closed part lies within the workers' zone that it touches, so that reopening it eases access by one step.
  const outer = unionOf([...workers, ...closed], SEAM_M).filter((zone) =>
    overlaps([zone], workers.flatMap(areaIn)),
  );
  const as = (access: Restriction["access"], zones: Polygon[]) =>
    zones.flatMap(tidy).map((zone) => ({ access, ...zone }));
  return [
    ...parts.flatMap(({ restrictions = [] }) => restrictions),
    ...as("occupational", outer),
    ...as("none", unionOf(closed, SEAM_M)),
  ];
}

function joined(parts: Deck[], whole: Polygon): Deck {
  const { restricted, ...first } = parts.find((part) => !part.restricted) ?? parts[0]!;
  const access = restricted
    ? "general"
    : LOOSEST_FIRST.find((each) => parts.some((part) => part.access === each))!;
  const name = restricted ? first.name?.replace(/, (workers only|closed)( \(\d+\))?$/, "") : first.name;
  return {
    ...first,
    ...(name !== undefined && { name }),
    ...whole,
    access,
    restrictions: restrictionsOf(parts, access),
  };
}

/**
 * Release 1.0.0 split an accepted restriction off as a deck of its own. This gives such parts back to their deck
 * as its restrictions. Nobody may go anywhere that they could not before, and parts that would not make a valid
 * deck stay as they are. A site with no such part is returned itself.
 */
export function joinRestrictedDecks(site: Site): Site {
  const { decks } = site.vessel;
  const becomes = new Map<Deck, Deck[]>();
  for (const family of new Set(decks.filter(({ restricted }) => restricted).map(familyOf))) {
    const members = decks.filter((deck) => familyOf(deck) === family);
    for (const reach of unionOf(members, SLIVER_M)) {
      const parts = members.filter((part) => overlaps(areaIn(part), [reach]));
      // A part that its own holes cut in pieces reaches beyond this one, and joining would lose the rest.
      if (!parts.some(({ restricted }) => restricted) || unionOf(parts, SLIVER_M).length > 1) continue;
      const [whole, ...strays] = grow([reach], -SLIVER_M).flatMap(tidy);
      if (!whole || strays.length > 0) continue;
      const deck = joined(parts, whole);
      if (!Deck.safeParse(deck).success) continue;
      for (const part of parts) becomes.set(part, part.id === deck.id ? [deck] : []);
    }
  }
  if (becomes.size === 0) return site;
  return { ...site, vessel: { ...site.vessel, decks: decks.flatMap((deck) => becomes.get(deck) ?? deck) } };
}
