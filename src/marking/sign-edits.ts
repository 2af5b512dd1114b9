import type { Vec3 } from "../geometry/frame.ts";
import { freeId } from "../site/edits.ts";
import { markingOf, type Marking, type SignLevel } from "../site/marking.ts";
import type { Site } from "../site/site.ts";
import type { PlannedSign } from "./sign-plan.ts";

/* The user's changes to the sign plan, kept by position so that they outlast a reassessment. */

export const changeMarking = (site: Site, change: (marking: Marking) => Partial<Marking>): Site => ({
  ...site,
  marking: { ...markingOf(site), ...change(markingOf(site)) },
});

export const addSign = (site: Site, at: Vec3, level: SignLevel): Site =>
  changeMarking(site, ({ placedSigns }) => ({
    placedSigns: [...placedSigns, { id: freeId("sign", placedSigns), at, level }],
  }));

export const removeSign = (site: Site, { placedId, at, level }: PlannedSign): Site =>
  changeMarking(site, ({ placedSigns, removedSigns }) =>
    placedId === undefined
      ? { removedSigns: [...removedSigns, { at, level }] }
      : { placedSigns: placedSigns.filter(({ id }) => id !== placedId) },
  );

/** A proposed sign becomes the user's own; one of the user's keeps its id. */
export const moveSign = (site: Site, sign: PlannedSign, to: Vec3, level = sign.level): Site =>
  sign.placedId === undefined
    ? addSign(removeSign(site, sign), to, level)
    : changeMarking(site, ({ placedSigns }) => ({
        placedSigns: placedSigns.map((each) =>
          each.id === sign.placedId ? { ...each, at: to, level } : each,
        ),
      }));
