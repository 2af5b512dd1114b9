import { InputError } from "../input/input-error.ts";
import { limitsOf } from "./antenna.ts";
import { TIERS } from "../rf/limits.ts";
import type { Antenna } from "./antenna.ts";
import { nameOf, type Site } from "./site.ts";
import type { WorkPlace } from "./work.ts";

/* Edits return a new site and leave the old one alone. They do not validate: `parseSite` does. */

/** `stem`, or `stem-2`, `stem-3`… if that is taken. */
export function freeId(stem: string, taken: { id: string }[]): string {
  const ids = new Set(taken.map(({ id }) => id));
  let id = stem;
  for (let n = 2; ids.has(id); n++) id = `${stem}-${n}`;
  return id;
}

/** A figure that is given is no longer a bound, even where it equals one. */
function changed(antenna: Antenna, change: Partial<Antenna>): Antenna {
  const after = { ...antenna, ...change } as Antenna;
  if (!antenna.bounded || "bounded" in change) return after;
  return { ...after, bounded: antenna.bounded.filter((field) => !(field in change)) };
}

export const changeAntenna = (site: Site, id: string, change: Partial<Antenna>): Site => ({
  ...site,
  antennas: site.antennas.map((antenna) => (antenna.id === id ? changed(antenna, change) : antenna)),
});

export const addAntenna = (site: Site, antenna: Antenna): Site => ({
  ...site,
  antennas: [...site.antennas, { ...antenna, id: freeId(antenna.id, site.antennas) }],
});

/** Why the ship cannot be left with these antennas, if a survey reading would then look safer than it was. */
export function readingsFault(
  { antennas, readings = [], standard }: Site,
  after: Antenna[],
): string | undefined {
  const has = (list: Antenna[], id: string): boolean => list.some((antenna) => antenna.id === id);
  for (const gone of antennas.filter(({ id }) => !has(after, id))) {
    const reading = readings.find(({ antennaIds = [], mWcm2 }) => {
      if (antennaIds.length > 0 && antennaIds.every((id) => has(antennas, id)))
        return antennaIds.includes(gone.id);
      return TIERS.some((tier) => {
        const isOver = (antenna: Antenna): boolean => mWcm2 > limitsOf(antenna, standard)[tier];
        return isOver(gone) && !after.some(isOver);
      });
    });
    if (reading) {
      return (
        `Survey reading ${reading.id} is judged by the limit for ${nameOf(gone)}. Keep that antenna, ` +
        "or first remove the reading or say what else was transmitting."
      );
    }
  }
  return undefined;
}

export function removeAntenna(site: Site, id: string): Site {
  const antennas = site.antennas.filter((antenna) => antenna.id !== id);
  const fault = readingsFault(site, antennas);
  if (fault) throw new InputError(fault);
  return { ...site, antennas };
}

/** Replaces the place of work with this id, or adds it. */
export function saveWorkPlace(site: Site, place: WorkPlace): Site {
  const { workPlaces = [] } = site;
  const index = workPlaces.findIndex(({ id }) => id === place.id);
  return { ...site, workPlaces: index < 0 ? [...workPlaces, place] : workPlaces.with(index, place) };
}

export const removeWorkPlace = (site: Site, id: string): Site => ({
  ...site,
  workPlaces: site.workPlaces?.filter((place) => place.id !== id),
});
