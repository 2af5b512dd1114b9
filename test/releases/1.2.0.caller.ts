// A strict program for release 1.2.0. Never edit it: it must compile and run with every later release.
import { assess, readSite } from "radhaz-deck";
import type { Site, SiteInput } from "radhaz-deck";

const ADDED: SiteInput["antennas"] = [
  { id: "added-hf", kind: "hf", position: [2, 0, 30], powerW: 150, dutyCycle: 0.5, clearFirst: true },
  {
    id: "added-dome",
    kind: "whip",
    position: [4, 0, 30],
    band: "L",
    eirpDbw: 15,
    radomeDiameterM: 0.3,
    source: "Its manual",
  },
];

export function run(text: string) {
  const site: Site = readSite(text);
  const { keepClear, findings } = assess({ ...site, antennas: [...site.antennas, ...ADDED] });
  const numbers: number[] = [
    ...keepClear.flatMap((each) => [each.generalM ?? 0, each.occupationalM ?? 0, each.deckIds.length]),
    ...findings.map(({ lookUp }) => lookUp?.typicalRatio ?? 0),
  ];
  const cleared: boolean = site.antennas.some((each) => each.kind === "hf" && each.clearFirst === true);
  return { numbers, cleared };
}
