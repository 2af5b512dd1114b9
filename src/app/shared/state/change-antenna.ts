import type { Vec3 } from "../../../geometry/frame.ts";
import type { Antenna } from "../../../site/antenna.ts";
import { changeAntenna } from "../../../site/edits.ts";
import { guessesAfter } from "../../../site/guesses.ts";
import { edit } from "./site-store.ts";

/**
 * What the user has given of each position, while it stays as they left it. This is not saved: after a reload
 * or an undo, a position that was half given is wholly a guess again.
 */
const progress = new Map<string, { at: string; place: boolean; height: boolean }>();

/** A position is settled once both its place on deck and its height have been given, in either order. */
function settles({ id, position: from }: Antenna, to: Vec3, heightGiven: boolean): boolean {
  const earlier = progress.get(id)?.at === from.join() ? progress.get(id) : undefined;
  const place = !!earlier?.place || to[0] !== from[0] || to[1] !== from[1];
  const height = !!earlier?.height || heightGiven;
  progress.set(id, { at: to.join(), place, height });
  return place && height;
}

function enter(id: string, fields: Partial<Antenna>, { dragging = false, heightGiven = false }) {
  return edit(
    (site) => {
      const before = site.antennas.find((antenna) => antenna.id === id);
      const settled = before && fields.position && settles(before, fields.position, heightGiven);
      const given = Object.keys(fields).filter((field) => field !== "position" || settled);
      const guessed = before && guessesAfter(before, { ...before, ...fields } as Antenna, given);
      return changeAntenna(site, id, { guessed, ...fields });
    },
    { dragging },
  );
}

/** What the user enters is no longer a guess. */
export const change = ({ id }: { id: string }, fields: Partial<Antenna>, dragging = false) =>
  enter(id, fields, { dragging });

export const changeHeight = ({ id, position: [x, y] }: Antenna, z: number) =>
  enter(id, { position: [x, y, z] }, { heightGiven: true });
