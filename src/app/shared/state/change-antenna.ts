import type { Vec2, Vec3 } from "../../../geometry/frame.ts";
import { Antenna, isDish } from "../../../site/antenna.ts";
import { changeAntenna } from "../../../site/edits.ts";
import { guessesAfter } from "../../../site/guesses.ts";
import { floorAt, surfaceAt } from "../../../site/mounting.ts";
import { bandsOf } from "../../../site/radome.ts";
import { currentSite, edit, useSiteStore } from "./site-store.ts";

/**
 * What the user has given of each position, while it stays as they left it. This is not saved: after a reload
 * or an undo, a position that was half given is wholly a guess again.
 */
const progress = new Map<string, Progress>();

interface Progress {
  at: string;
  place: boolean;
  height: boolean;
  /** Set where the height was given from a deck or roof, and not as z. */
  aboveM?: number;
}

type Height = Pick<Progress, "aboveM">;

function progressOf({ id, position }: Antenna): Progress | undefined {
  return progress.get(id)?.at === position.join() ? progress.get(id) : undefined;
}

/** A position is settled once both its place on deck and its height have been given, in either order. */
function settles(antenna: Antenna, to: Vec3, given?: Height): boolean {
  const [earlier, from] = [progressOf(antenna), antenna.position];
  const place = !!earlier?.place || to[0] !== from[0] || to[1] !== from[1];
  const height = !!earlier?.height || given !== undefined;
  progress.set(antenna.id, { at: to.join(), place, height, aboveM: (given ?? earlier)?.aboveM });
  return place && height;
}

/** What the bands of one radome have in common. */
const SHARED = ["position", "radomeDiameterM", "pointing", "minElevationDeg"];

function enter(
  id: string,
  fields: Partial<Antenna>,
  { dragging, height, placed }: { dragging?: boolean; height?: Height; placed?: boolean },
) {
  return edit(
    (site) => {
      const before = site.antennas.find((antenna) => antenna.id === id);
      if (!before) return site;
      const settled = (fields.position && settles(before, fields.position, height)) || placed;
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

/** Give `aboveM` where z was worked out from a height above its deck or roof. */
export const changeHeight = ({ id, position: [x, y] }: Antenna, z: number, aboveM?: number) =>
  enter(id, { position: [x, y, z] }, { height: { aboveM } });

/** Moves it on the plan. It keeps its height as that was given: above the deck or roof under it, or else as z. */
export function changePlace(antenna: Antenna, to: Vec2) {
  const { vessel, model } = currentSite();
  const [x, y, z] = antenna.position;
  const aboveM = progressOf(antenna)?.aboveM;
  if (aboveM === undefined) return change(antenna, { position: [...to, z] });
  // An antenna under an overhang must not leap on top of it.
  const covered = (floorAt(vessel, [x, y], Infinity, model) ?? z) > z;
  const floorZ = floorAt(vessel, to, covered ? z : Infinity, model);
  // Nor may one on top of a mast drop off it, for a small correction.
  const footZ = surfaceAt(vessel, [x, y], z, model);
  const onMast = footZ !== floorAt(vessel, [x, y], z, model) && footZ === surfaceAt(vessel, to, z, model);
  return change(antenna, {
    position: [...to, onMast || floorZ === undefined ? z : +(floorZ + aboveM).toFixed(4)],
  });
}

/** Gives both its place on deck and its height. */
export const place = ({ id }: Antenna, position: Vec3) => enter(id, { position }, { placed: true });
