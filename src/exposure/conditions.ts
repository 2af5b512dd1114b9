import { usageOf } from "../site/looks.ts";
import { BARE_HULL_NAME } from "../site/other-places.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Condition, DeckResult } from "./assessment.ts";
import { creditsOf } from "./credits.ts";
import { counted, listed } from "./describe.ts";
import { unpredictedConditions } from "./unpredicted.ts";
import type { Shelter } from "./shelter.ts";

const KEPT = { occupational: "kept to trained crew", none: "closed" };

function deckConditions({ id: deckId, name, access, restrictions }: DeckResult): Condition[] {
  const whole =
    access === "general" ? [] : [{ code: "restricted-deck", message: `${name} is ${KEPT[access]}`, deckId }];
  const parts = (["none", "occupational"] as const).flatMap((kept) => {
    const count = restrictions.filter((each) => each.access === kept).length;
    const message = `${counted(count, "zone")} of ${name} ${count === 1 ? "is" : "are"} ${KEPT[kept]}`;
    return count > 0 ? [{ code: "restricted-zone", message, deckId }] : [];
  });
  return [...whole, ...parts];
}

function* groupConditions({ antennas }: Site): Generator<Condition> {
  for (const group of new Set(antennas.flatMap(({ transmitGroup }) => transmitGroup ?? []))) {
    const members = antennas.filter(({ transmitGroup }) => transmitGroup === group);
    if (members.length < 2) continue;
    const message = `${listed(members.map(nameOf), Infinity)} never transmit together`;
    yield { code: "transmit-group", message, antennaId: members[0]!.id };
  }
}

function* structureConditions(
  { vessel: { structures, hull } }: Site,
  shelters: Shelter[],
): Generator<Condition> {
  for (const structure of structures) {
    const { id: structureId, nobody = [] } = structure;
    if (
      structure.solid &&
      usageOf(structure) === "room" &&
      !shelters.some(({ plate }) => plate.structureId === structureId)
    )
      yield {
        code: "solid-walls",
        message: `${nameOf(structure)} has metal walls with no windows`,
        structureId,
      };
    if (nobody.length === 0) continue;
    const where = [...new Set(nobody)].map((part) => (part === "top" ? "on" : "into")).join(" or ");
    yield { code: "nobody-goes", message: `nobody goes ${where} ${nameOf(structure)}`, structureId };
  }
  if (hull?.nobody?.includes("top"))
    yield { code: "nobody-goes", message: `nobody goes on ${BARE_HULL_NAME.toLowerCase()}` };
  if (structures.some((structure) => usageOf(structure) === "permit"))
    yield { code: "permit-to-work", message: "masts and funnels are climbed only under a permit" };
}

function shadowConditions(shelters: Shelter[]): Condition[] {
  const plates = shelters.map(({ plate }) => plate);
  if (plates.length === 0) return [];
  const { structureId, deckId } = plates[0]!;
  const names = [...new Set(plates.map(({ name }) => name))];
  const message = `${listed(names, Infinity)} ${names.length === 1 ? "stays" : "stay"} unbroken metal plate`;
  return [{ code: "shadow", message, structureId, deckId }];
}

/**
 * Every credit that a verdict takes. First come those that somebody must keep up or that are unlikely, and last
 * the restrictions on decks that would comply without them.
 */
export function conditionsOf(site: Site, decks: DeckResult[], shelters: Shelter[]): Condition[] {
  const credits = site.antennas.flatMap((antenna) =>
    creditsOf(antenna).map(({ code, message, query }) => ({
      weighty: code === "no-transmit-zone" || query !== undefined,
      condition: { code, message, antennaId: antenna.id },
    })),
  );
  const ofAntennas = (weighty: boolean) =>
    credits.filter((credit) => credit.weighty === weighty).map(({ condition }) => condition);
  const ofDecks = (exposed: boolean) =>
    decks.filter(({ zones }) => zones.length > 0 === exposed).flatMap(deckConditions);
  return [
    ...unpredictedConditions(site),
    ...ofAntennas(true),
    ...ofDecks(true),
    ...shadowConditions(shelters),
    ...groupConditions(site),
    ...ofAntennas(false),
    ...structureConditions(site, shelters),
    ...ofDecks(false),
  ];
}
