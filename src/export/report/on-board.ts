import type { Zone } from "../../exposure/assessment.ts";
import { listed } from "../../exposure/describe.ts";
import { isProposed } from "../../marking/describe.ts";
import type { Antenna } from "../../site/antenna.ts";
import type { PackInput } from "../pack-input.ts";
import { tagIn } from "./alike.ts";
import { sectionOf, shortened } from "./words.ts";

/** What the deck check found of some antennas, naming those that it is true of. */
export function onBoard(antennas: Antenna[], { site, assessment, plan }: PackInput): string {
  if (assessment.verdict === "nothing-assessed") return "No deck was assessed.";
  const adds = ({ id }: Antenna, { zones }: { zones: Zone[] }) =>
    zones.some(({ antennaIds }) => antennaIds.includes(id));
  const touched = (place: { zones: Zone[] }) => antennas.some((antenna) => adds(antenna, place));
  function asInstalled(some: Antenna[], one: string, several: string): string {
    const tags = some.map((antenna) => tagIn(site, antenna));
    return `As installed, ${listed(tags, Infinity)} ${tags.length > 1 ? several : one}`;
  }
  function causing(places: { zones: Zone[] }[]): string {
    const causes = antennas.filter((antenna) => places.some((place) => adds(antenna, place)));
    return `${asInstalled(causes, "causes or adds", "cause or add")} to exposure`;
  }
  const [decks, places] = [assessment.decks.filter(touched), assessment.placesInDoubt.filter(touched)];
  if (decks.length === 0 && places.length > 0)
    return `${causing(places)} over the public limit at ${listed(places.map(({ name }) => shortened(name)))}: see ${sectionOf("decks")}.`;
  if (decks.length === 0) {
    return assessment.decks.some((deck) => deck.zones.length > 0)
      ? `${asInstalled(antennas, "is not a main cause", "are not main causes")} of any zone on the decks assessed.`
      : `${asInstalled(antennas, "is", "are")} predicted to put no assessed deck over either limit.`;
  }
  const open = plan.zones.filter(
    ({ status, deckId }) => status === "needed" && decks.some((deck) => deck.id === deckId),
  );
  const labels = listed(
    open.map(({ label }) => label),
    Infinity,
  );
  const outcome =
    open.length > 0
      ? `${labels} must be ${open.every(isProposed) ? "closed off" : "fixed with a change to the antenna"}`
      : "Access there is restricted, and must stay so";
  const names = decks.length > 1 ? `${decks.length} decks` : shortened(decks[0]!.name);
  return `${causing(decks)} over a limit on ${names}. ${outcome}: see ${sectionOf("plans")}.`;
}
