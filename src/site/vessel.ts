import * as z from "zod";
import { boundsOf, findSelfCrossing, signedArea, type Ring } from "../geometry/polygon.ts";
import type { Tier } from "../rf/limits.ts";
import {
  Coordinate,
  Flag,
  Id,
  listOf,
  Name,
  oneOf,
  Point2,
  positive,
  record,
  uniqueIds,
  whenValid,
} from "../input/fields.ts";
import { Look } from "./looks.ts";

const MAX_SPAN_M = 5000;

function outlineFault(ring: Ring): string | undefined {
  if (ring.length < 3) return `It has ${ring.length} corners. Give at least 3.`;
  const crossing = findSelfCrossing(ring);
  if (crossing) {
    const place = crossing.map((value) => +value.toFixed(2)).join(", ");
    return `The outline crosses itself at [${place}]. List the corners in order round the edge.`;
  }
  if (Math.abs(signedArea(ring)) < 1e-6) {
    return "The outline encloses no area, or crosses itself. List the corners in order round the edge.";
  }
  const { minX, minY, maxX, maxY } = boundsOf(ring);
  const spanM = Math.max(maxX - minX, maxY - minY);
  return spanM > MAX_SPAN_M ? `It is ${spanM} m across; the most is ${MAX_SPAN_M}. Give metres.` : undefined;
}

export const Outline = listOf(Point2, 5000, "corners").superRefine((ring, context) => {
  const message = outlineFault(ring);
  if (message) context.addIssue({ code: "custom", message });
}, whenValid);

export const Access = oneOf(["general", "occupational", "none"]);
export type Access = z.infer<typeof Access>;

export const LOOSEST_FIRST: readonly Access[] = ["general", "occupational", "none"];

/** Whether a deck lets in people for whom a tier's zones are unsafe. */
export const admits = (access: Access, tier: Tier): boolean => access === "general" || access === tier;

const Holes = listOf(Outline, 1000, "holes").default([]);
const Solid = Flag.optional().describe("Unbroken metal plate, with no windows.");

const Reflects = Flag.optional().describe("False where it is neither metal nor glass, or is open framework.");

/** A part of a deck that is kept to trained workers, or closed, while the antennas transmit. */
export const Restriction = record({
  access: oneOf(["occupational", "none"]),
  outline: Outline,
  holes: Holes,
});
export type Restriction = z.infer<typeof Restriction>;

export const Part = oneOf(["top", "inside"]);
export type Part = z.infer<typeof Part>;
const Nobody = listOf(Part, 2, "parts").optional().describe("Where nobody goes while the antennas transmit.");

export const Deck = record({
  id: Id,
  name: Name.optional(),
  z: Coordinate,
  access: Access.describe("Who may be here while antennas transmit: anyone, RF-trained workers, or nobody."),
  outline: Outline,
  holes: Holes,
  restrictions: listOf(Restriction, 1000, "restriction zones").optional(),
  restricted: Flag.optional().describe(
    "A restriction zone kept as a deck of its own, as release 1.0.0 wrote it.",
  ),
  indoors: Flag.optional().describe("It lies inside a structure, which then takes no part of it away."),
  keepOpen: Flag.optional().describe(
    "People must always be able to go here, as to a muster station. Without it, the deck's name and what stands on it decide.",
  ),
  headroomM: positive(20_000, "m").optional().describe("How high it is checked, if higher than a person."),
  solid: Solid,
  reflects: Reflects,
});
export type Deck = z.infer<typeof Deck>;

export const Structure = record({
  id: Id,
  name: Name.optional(),
  outline: Outline,
  bottomZ: Coordinate,
  topZ: Coordinate,
  look: Look.optional().describe("How it is drawn. Without it, its size decides."),
  solid: Solid,
  reflects: Reflects,
  nobody: Nobody,
}).superRefine(({ bottomZ, topZ }, context) => {
  if (topZ > bottomZ) return;
  const message = `${topZ} m is not above the bottom, ${bottomZ} m. Give the level of the top, not the height.`;
  context.addIssue({ code: "custom", path: ["topZ"], message });
}, whenValid);
export type Structure = z.infer<typeof Structure>;

export const Hull = record({
  outline: Outline.describe("Seen from above, at the top of the hull."),
  waterlineZ: Coordinate,
  topZ: Coordinate,
  solid: Solid,
  nobody: Nobody,
}).superRefine(({ waterlineZ, topZ }, context) => {
  if (topZ > waterlineZ) return;
  const message = `${topZ} m is not above the waterline, ${waterlineZ} m. Give the level of the main deck.`;
  context.addIssue({ code: "custom", path: ["topZ"], message });
}, whenValid);
export type Hull = z.infer<typeof Hull>;

/** Each plate is a mirror for every antenna, so the check slows with their number. */
export const MAX_SOLID = 500;

export const solidCount = (vessel: Record<"decks" | "structures", { solid?: boolean }[]>): number =>
  [...vessel.decks, ...vessel.structures].filter(({ solid }) => solid).length;

export const Datum = oneOf(["baseline", "waterline"]);
export type Datum = z.infer<typeof Datum>;

const ConfirmedHeight = record({
  antennaId: Id,
  heightM: Coordinate.describe("Of its centre above what it stands on, or else above the lowest deck."),
});

export const Vessel = record({
  name: Name.optional(),
  datum: Datum.optional().describe("The line that z counts from. It names heights, and moves nothing."),
  guessed: Flag.optional().describe(
    "Its decks and structures are a template's, and nobody has confirmed them.",
  ),
  confirmedHeights: listOf(ConfirmedHeight, 1000, "heights")
    .optional()
    .describe("Unlikely heights of antennas that are known to be right."),
  hull: Hull.optional().describe("Without it, one is drawn round the decks."),
  decks: listOf(Deck, 2000, "decks").superRefine(uniqueIds, whenValid),
  structures: listOf(Structure, 5000, "structures").superRefine(uniqueIds, whenValid).default([]),
}).superRefine((vessel, context) => {
  const count = solidCount(vessel);
  if (count <= MAX_SOLID) return;
  const message = `${count} decks and structures are marked solid. The most is ${MAX_SOLID}: mark the large ones near the antennas.`;
  context.addIssue({ code: "custom", message });
}, whenValid);
export type Vessel = z.infer<typeof Vessel>;
