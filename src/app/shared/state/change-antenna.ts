import type { Antenna } from "../../../site/antenna.ts";
import { changeAntenna } from "../../../site/edits.ts";
import { guessesAfter } from "../../../site/guesses.ts";
import { edit } from "./site-store.ts";

function enter(id: string, fields: Partial<Antenna>, given: string[], dragging = false) {
  return edit(
    (site) => {
      const before = site.antennas.find((antenna) => antenna.id === id);
      const guessed = before && guessesAfter(before, { ...before, ...fields } as Antenna, given);
      return changeAntenna(site, id, { guessed, ...fields });
    },
    { dragging },
  );
}

/** What the user enters is no longer a guess. A move keeps the made-up height, so it settles nothing. */
export const change = (antenna: Antenna, fields: Partial<Antenna>, dragging = false) =>
  enter(
    antenna.id,
    fields,
    Object.keys(fields).filter((field) => field !== "position"),
    dragging,
  );

export const changeHeight = ({ id, position: [x, y] }: Antenna, z: number) =>
  enter(id, { position: [x, y, z] }, ["position"]);
