// A strict program for release 1.0.0. Never edit it: it must compile and run with every later release.
import { antennaTable, assess, InputError, probe, readSite } from "radhaz-deck";
import type {
  Assessment,
  DishParameters,
  FilingTable,
  Mode,
  ProbeResult,
  Site,
  SiteInput,
} from "radhaz-deck";

export const frequencies = (site: Site): string[] =>
  site.antennas.map((each) => each.frequencyMHz.toFixed(1));

export function figures(site: Site): number[][] {
  return site.antennas.map((each): number[] => {
    if (each.kind === "dish") return [each.powerW, each.diameterM, each.minElevationDeg, each.dutyCycle];
    if (each.kind === "whip") return [each.powerW, each.gainDbi, each.lineLossDb];
    return each.kind === "rated" ? [each.safeDistanceM, each.referenceMWcm2] : [];
  });
}

export function run(text: string) {
  const site: Site = readSite(text);
  const input: SiteInput = site;
  const mode: Mode = "pointed";
  const result: Assessment = assess(input, { mode });
  const point: ProbeResult = probe(site, [0, 0, 2]);
  const dish: DishParameters = { diameterM: 0.6, frequencyMHz: 14250, gainDbi: 36, powerW: 16 };
  const table: FilingTable = antennaTable(dish, { standard: "fcc" });
  const numbers: number[] = [
    point.generalRatio,
    table.safeDistanceM.general,
    ...result.decks.flatMap((deck) => [deck.maxGeneralRatio, deck.areaOverGeneralM2, deck.zones.length]),
  ];
  const compliant: boolean = result.compliant;
  return { frequencies: frequencies(site), figures: figures(site), numbers, compliant };
}

export const faultOf = (error: unknown): string => (error instanceof InputError ? error.path.join(".") : "");
