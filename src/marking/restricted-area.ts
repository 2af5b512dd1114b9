import { fill } from "../geometry/clip.ts";
import type { Vec2 } from "../geometry/frame.ts";
import { contains, ringsOf, type Polygon } from "../geometry/polygon.ts";
import type { Tier } from "../rf/limits.ts";
import { areaIn } from "../site/places.ts";
import type { Access, Deck, Restriction } from "../site/vessel.ts";

type Restricted = Pick<Deck, "access" | "restrictions">;

/** Who may still enter a zone that is over a tier's limit. */
export const KEPT_TO: Record<Tier, Restriction["access"]> = { general: "occupational", occupational: "none" };

/** All that a deck's restrictions set aside as zones of one tier. */
export const restrictedArea = ({ restrictions = [] }: Restricted, tier: Tier): Polygon[] =>
  fill(ringsOf(restrictions.filter(({ access }) => access === KEPT_TO[tier]).flatMap(areaIn)));

/** Who may be at a point of a deck: the strictest of its own access and its restrictions there. */
export function accessAt(deck: Restricted, at: Vec2): Access {
  if (deck.access === "none" || contains(restrictedArea(deck, "occupational"), at)) return "none";
  return contains(restrictedArea(deck, "general"), at) ? "occupational" : deck.access;
}
