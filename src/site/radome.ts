import { isDish, type Antenna, type DishAntenna } from "./antenna.ts";

/** The transmitters in a dish's radome, in the site's order: itself, and dishes of other bands at its position. */
export const bandsOf = (dish: DishAntenna, antennas: Antenna[]): DishAntenna[] =>
  antennas
    .filter(isDish)
    .filter(({ position }) => position.every((metres, axis) => metres === dish.position[axis]))
    .filter(({ id, frequencyMHz }) => id === dish.id || frequencyMHz !== dish.frequencyMHz);

/** The antennas as they are seen on deck: the bands of one radome share a list. */
export function installationsOf(antennas: Antenna[]): [Antenna, ...Antenna[]][] {
  const seen = new Set<Antenna>();
  return antennas.flatMap((antenna) => {
    if (seen.has(antenna)) return [];
    seen.add(antenna);
    const others = isDish(antenna) ? bandsOf(antenna, antennas).filter((band) => !seen.has(band)) : [];
    for (const band of others) seen.add(band);
    return [[antenna, ...others]];
  });
}
