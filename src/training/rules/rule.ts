import type { Vec3 } from "../../geometry/frame.ts";
import { say, type MessageId } from "../../language/message.ts";
import type { Listing, Text } from "../text.ts";

export interface NamedPlace {
  name: Text;
  /** Where a picture shows it. */
  at?: Vec3;
}

/** What the crew must do, and the places or antennas that it applies to. */
export interface Rule {
  text: Text;
  places: NamedPlace[];
  /** Places that the sentence names itself, for the picture. */
  shownAt?: NamedPlace[];
  /** Keeps it apart from other rules with the same sentence. */
  group?: string;
}

export const rule = (id: MessageId, ...places: NamedPlace[]): Rule => ({ text: say(id), places });

export const onceEach = (places: NamedPlace[]): NamedPlace[] => [
  ...new Map(places.map((place) => [JSON.stringify(place.name), place])).values(),
];

/** Rules with the same sentence become one, which names each place once. */
export function joinRules(rules: Rule[]): Rule[] {
  const joined = new Map<string, Rule[]>();
  for (const each of rules) {
    const key = JSON.stringify([each.text, each.group]);
    if (!joined.has(key)) joined.set(key, []);
    joined.get(key)!.push(each);
  }
  return [...joined.values()].map((same) => ({
    text: same[0]!.text,
    places: onceEach(same.flatMap(({ places }) => places)),
    shownAt: same.flatMap(({ shownAt = [] }) => shownAt),
  }));
}

export const listingOfRule = ({ text, places }: Rule): Listing => ({
  text,
  names: places.map(({ name }) => name),
});

/** About how many characters a name takes in a list. One that the product makes up is in two languages. */
export const widthOfName = (name: Text): number => (typeof name === "string" ? name.length + 4 : 90);
