import type { Vec3 } from "../../../geometry/frame.ts";
import { Antenna, isDish } from "../../../site/antenna.ts";
import { changeAntenna } from "../../../site/edits.ts";
import { guessesAfter } from "../../../site/guesses.ts";
import { bandsOf } from "../../../site/radome.ts";
import { edit, useSiteStore } from "./site-store.ts";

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

/** What the bands of one radome have in common. */
const SHARED = ["position", "radomeDiameterM", "pointing", "minElevationDeg"];

function enter(
  id: string,
  fields: Partial<Antenna>,
  { dragging = false, heightGiven = false, placed = false },
) {
  return edit(
    (site) => {
      const before = site.antennas.find((antenna) => antenna.id === id);
      if (!before) return site;
      const settled = placed || (fields.position && settles(before, fields.position, heightGiven));
      const shared = Object.fromEntries(Object.entries(fields).filter(([field]) => SHARED.includes(field)));
      // A dish that is dragged across another does not pick it up.
      const { antennas } = useSiteStore.getState().beforeDrag ?? site;
      const start = antennas.find((antenna) => antenna.id === id);
      const bands: Antenna[] = start && isDish(start) ? bandsOf(start, antennas) : [before];
      return bands.reduce((changed, band) => {
        const own = band.id === id ? fields : shared;
        const given = Object.keys(own).filter((field) => field !== "position" || settled);
        // A figure that is typed replaces its bound, even if it is the same number.
        const bounded = band.bounded?.filter((field) => !(field in own));
        const entered = { ...band, ...own, bounded } as Antenna;
        const after = Antenna.safeParse(entered).data ?? entered;
        const guessed = guessesAfter(band, after, [...given, ...(after.bounded ?? [])]);
        return changeAntenna(changed, band.id, { guessed, bounded, ...own });
      }, site);
    },
    { dragging },
  );
}

/** What the user enters is no longer a guess. */
export const change = ({ id }: { id: string }, fields: Partial<Antenna>, dragging = false) =>
  enter(id, fields, { dragging });

export const changeHeight = ({ id, position: [x, y] }: Antenna, z: number) =>
  enter(id, { position: [x, y, z] }, { heightGiven: true });

/** Gives both its place on deck and its height. */
export const place = ({ id }: Antenna, position: Vec3) => enter(id, { position }, { placed: true });
