import type { Look } from "./looks.ts";
import { nameOf } from "./site.ts";
import type { PlateId } from "./vessel-edits.ts";
import type { Vessel } from "./vessel.ts";

interface PlateGroup {
  label: string;
  members: (PlateId & { name?: string; solid?: boolean })[];
}

/** What does not say what it is, as from a 3D model, could be glass or lattice. It is in no group. */
const GROUPS: [label: string, looks: Look[]][] = [
  ["Funnels and parts of the hull", ["funnel", "hull"]],
  ["Tanks and plain blocks", ["tank", "plain"]],
  ["Deckhouses, if none has a window", ["house"]],
];

/** What may be marked as plate together. Whatever the user has said is not plate is left out. */
export function plateGroupsOf({ hull, decks, structures }: Vessel): PlateGroup[] {
  const groups: PlateGroup[] = [
    { label: "The hull", members: hull ? [{ solid: hull.solid }] : [] },
    {
      label: "Open decks",
      members: decks
        .filter(({ indoors, solid }) => !indoors && solid !== false)
        .map((deck) => ({ deckId: deck.id, name: nameOf(deck), solid: deck.solid })),
    },
    ...GROUPS.map(([label, looks]) => ({
      label,
      members: structures
        .filter(({ look, solid }) => look && looks.includes(look) && solid !== false)
        .map((each) => ({ structureId: each.id, name: nameOf(each), solid: each.solid })),
    })),
  ];
  return groups.filter(({ members }) => members.length > 0);
}
