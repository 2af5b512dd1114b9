// A strict program for release 1.1.0. Never edit it: it must compile and run with every later release.
import { assess, probe, readSite } from "radhaz-deck";
import type { Assessment, Site } from "radhaz-deck";

type Antenna = Site["antennas"][number];

function sizeM(antenna: Antenna): number | undefined {
  switch (antenna.kind) {
    case "dish":
    case "receiver":
      return antenna.diameterM;
    case "panel":
      return antenna.sizeM;
    case "radar":
      return antenna.scannerLengthM;
    case "whip":
    case "hf":
      return antenna.lengthM;
    default:
      return undefined;
  }
}

export function run(text: string) {
  const site: Site = readSite(text);
  const gps: Antenna = { id: "added-gps", kind: "receiver", position: [1, 0, 30] };
  site.antennas.push({
    id: "added-hf",
    kind: "hf",
    position: [2, 0, 30],
    powerW: 150,
    frequencyMHz: undefined,
  });
  const distances = [{ distanceM: 2, mWcm2: 1 }];
  const more: Site = {
    ...site,
    standard: "eu",
    antennas: [
      ...site.antennas,
      gps,
      { id: "added", kind: "rated", position: [3, 0, 30], frequencyMHz: 9410, distances },
    ],
  };
  const result: Assessment = assess(more);
  const reserveDb: number | undefined = result.reserve?.powerDb;
  const words: string[] = [
    ...result.conditions.map(({ message }) => message),
    ...result.placesInDoubt.map(({ id }) => id),
    ...probe(more, [0, 0, 2]).findings.map(({ code }) => code),
  ];
  const numbers: number[] = [
    ...result.decks.flatMap((deck) => [deck.maxLimitRatio, deck.areaOverLimitM2]),
    ...more.antennas.flatMap((each) => [each.frequencyMHz ?? 0, sizeM(each) ?? 0]),
  ];
  return { numbers, words, reserveDb, inDoubt: result.verdict === "in-doubt" };
}
