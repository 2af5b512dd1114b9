import { graphemesOf } from "../../drawing/line-breaks.ts";
import { listed } from "../../exposure/describe.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { formatLength, METRES_PER, type Units } from "../../rf/units.ts";
import { describePlace } from "../../site/frames.ts";
import { nameOf, type Site } from "../../site/site.ts";

/* How the report names things. Pictures use short tags, which the tables explain. */

export const SECTIONS = {
  summary: "Summary",
  decks: "1 Results by deck",
  survey: "2 Survey readings",
  plans: "3 Deck plans",
  antennas: "4 Antennas",
  muting: "5 No-transmit zones",
  basis: "6 Basis and limits",
  revisions: "Revisions",
  signOff: "Sign-off",
  sheets: "7 Antenna calculations",
  duties: "8 UK regulations",
};

export const sectionOf = (key: keyof typeof SECTIONS): string => `section ${parseInt(SECTIONS[key])}`;

export const antennaTag = (index: number): string => `A${index + 1}`;
export const readingTag = (index: number): string => `M${index + 1}`;

/** For running text, where a name of 200 characters would bury the sentence. Tables give it in full. */
export function shortened(name: string, most = 44): string {
  if (name.length <= most) return name;
  const characters = graphemesOf(name);
  return characters.length > most
    ? `${characters
        .slice(0, most - 1)
        .join("")
        .trimEnd()}…`
    : name;
}

/** "Aft VSAT (A1) and Main VSAT (A2)". */
export function namedAntennas(ids: string[], site: Site, most = 3): string {
  const names = [...new Set(ids)].map((id) => {
    const index = site.antennas.findIndex((antenna) => antenna.id === id);
    return `${shortened(nameOf(site.antennas[index]!))} (${antennaTag(index)})`;
  });
  return listed(names, most);
}

export { figure } from "../../transmitters/common.ts";

/** Coordinates in the reader's unit, to a centimetre or a tenth of a foot. */
export function coordinates(point: number[], { length }: Units): string {
  const decimals = length === "m" ? 2 : 1;
  return point
    .map((metres) => (+(metres / METRES_PER[length]).toFixed(decimals) + 0).toFixed(decimals))
    .join(", ");
}

/** A point in a table: by frame where the ship has a frame table, and otherwise by its coordinates. */
export const placeCell = (site: Site, at: Vec3, units: Units): string =>
  site.frames
    ? `${describePlace(site, at, units)}, z\u00a0${formatLength(at[2], units).replace(" ", "\u00a0")}`
    : coordinates(at, units);

/** The head of a column of `placeCell`. */
export const placeTitle = (title: string, site: Site, units: Units): string =>
  site.frames ? title : `${title} x, y, z (${units.length})`;

export const longDate = (date: Date): string => date.toLocaleDateString("en-GB", { dateStyle: "long" });

/** The same for a day of the site file, such as "2026-03-31". */
export const longDay = (day: string): string => longDate(new Date(`${day}T12:00`));

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

export const sumOf = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);
