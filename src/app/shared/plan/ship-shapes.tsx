import { pathOf } from "../../../geometry/svg-path.ts";
import type { Vessel } from "../../../site/vessel.ts";

/** Decks and structures from the lowest up, as seen from above, cut off at `ceilingZ`. */
export function ShipShapes({
  vessel,
  ceilingZ = Infinity,
  isolatedDeckId,
}: {
  vessel: Vessel;
  ceilingZ?: number;
  isolatedDeckId?: string;
}) {
  const shapes = [
    ...vessel.structures
      .filter(({ bottomZ }) => bottomZ <= ceilingZ)
      .map(({ outline, topZ }) => ({ z: topZ, path: pathOf([{ outline, holes: [] }]), kind: "structure" })),
    ...vessel.decks
      .filter(({ z }) => z <= ceilingZ)
      .flatMap((deck) => {
        // A cut at the level of an indoor deck takes the roof off it.
        const z = deck.indoors && ceilingZ - deck.z < 1 ? Number.MAX_VALUE : deck.z + 0.02;
        return [
          { z, path: pathOf([deck]), kind: (isolatedDeckId ?? deck.id) === deck.id ? "deck" : "other-deck" },
          ...(deck.restrictions ?? []).map((each) => ({ z, path: pathOf([each]), kind: "restriction" })),
        ];
      }),
  ].sort((a, b) => a.z - b.z);
  return (
    <>
      {vessel.hull && <polygon className="hull" points={vessel.hull.outline.join(" ")} />}
      {shapes.map(({ path, kind }, i) => (
        <path key={i} className={kind} d={path} />
      ))}
    </>
  );
}
