import * as z from "zod";
import type { Vec2, Vec3 } from "../geometry/frame.ts";
import { between, Coordinate, expecting, Flag, listOf, quote, record, whenValid } from "../input/fields.ts";
import { InputError } from "../input/input-error.ts";
import { formatLength, METRIC, type Units } from "../rf/units.ts";

const MAX_FRAME = 2000;
const wholeFrame = expecting(`a whole frame number from -${MAX_FRAME} to ${MAX_FRAME}`);
const Spacing = between(0.05, 20, "m", () => " That is 50 to 20,000 mm; 600 mm, or 0.6 m, is usual.");

const SpacingChange = record({
  fromFrame: z.int(wholeFrame).min(-MAX_FRAME, wholeFrame).max(MAX_FRAME, wholeFrame),
  spacingM: Spacing,
});

function ascending(changes: { fromFrame: number }[], context: z.RefinementCtx): void {
  for (const [index, { fromFrame }] of changes.entries()) {
    const before = changes[index - 1]?.fromFrame ?? -Infinity;
    if (fromFrame > before) continue;
    const message = `Frame ${fromFrame} follows frame ${before}. Give the changes from the lowest frame up.`;
    context.addIssue({ code: "custom", path: [index, "fromFrame"], message });
  }
}

/** Where the ship's frames lie. The first and last spacings run on without end. */
export const Frames = record({
  zeroX: Coordinate.default(0).describe("The x of frame 0."),
  spacingM: Spacing.describe("The spacing up to the first change."),
  changes: listOf(SpacingChange, 50, "changes of spacing").superRefine(ascending, whenValid).optional(),
  countAft: Flag.optional().describe("The numbers rise towards the stern."),
});
export type Frames = z.infer<typeof Frames>;

/** A frame, which may be negative or a fraction, and a step from it towards the higher numbers. */
export interface FramePlace {
  frame: number;
  offsetM: number;
}

/** One spacing throughout, with frame 0 at x = 0. */
export const uniformFrames = (spacingM: number): Frames => ({ zeroX: 0, spacingM });

const PREFIX = String.raw`(?:#|(?:frames?|frm?|spt|spant|sp|cuaderna|cna|couple|cpl|ordinata|ord)\.?\s*(?:no\.?|nr\.?|#)?)`;
const FRAME = new RegExp(
  String.raw`^${PREFIX}?\s*(-?\d{1,4}(?:[.,]\d{1,2})?)(?:\s*([+-])\s*(\d{1,5})\s*(?:mm)?)?$`,
  "i",
);

/**
 * Reads "Fr. 42+300", "Fr 42 -150", "#42", "Spt. -4" or "42.5"; offsets are whole millimetres. Anything else is
 * undefined, and so is "42-44", which is more likely a range of frames.
 */
export function parseFrame(typed: string): FramePlace | undefined {
  const match = typed.length <= 60 && FRAME.exec(typed.trim().replace(/[−–]/g, "-"));
  if (!match) return undefined;
  const [frame, mm] = [Number(match[1]!.replace(",", ".")), Number(match[3] ?? 0)];
  const range = match[2] === "-" && mm > frame && mm <= frame + 10 && mm % 50 !== 0;
  if (range || Math.abs(frame) > MAX_FRAME) return undefined;
  return { frame, offsetM: (match[2] === "-" ? 0 - mm : mm) / 1000 };
}

/** From frame 0 to a frame, positive towards the higher numbers. */
function runTo({ spacingM, changes = [] }: Frames, frame: number): number {
  return [{ fromFrame: -Infinity, spacingM }, ...changes].reduce((sum, stretch, i) => {
    const within = (each: number) =>
      Math.min(Math.max(each, stretch.fromFrame), changes[i]?.fromFrame ?? Infinity);
    return sum + stretch.spacingM * (within(frame) - within(0));
  }, 0);
}

const senseOf = ({ countAft }: Frames): number => (countAft ? -1 : 1);

export const xOfFrame = (frames: Frames, { frame, offsetM }: FramePlace): number =>
  +(frames.zeroX + senseOf(frames) * (runTo(frames, frame) + offsetM)).toFixed(6) + 0;

/** The x of a typed frame, or why it has none. Undefined if the text is no frame. Try it as a length first. */
export function typedFrameX({ frames }: { frames?: Frames }, typed: string): number | InputError | undefined {
  const place = parseFrame(typed);
  if (!place) return undefined;
  if (frames) return xOfFrame(frames, place);
  return new InputError(
    `${quote(typed)} is a frame, but the ship has no frame table. Give a length, or add the table under Ship.`,
  );
}

/** The nearest whole frame, or the lower of two that are as near. */
export function frameAtX(frames: Frames, x: number): FramePlace {
  const runM = senseOf(frames) * (x - frames.zeroX);
  const change = frames.changes?.findLast(({ fromFrame }) => runTo(frames, fromFrame) <= runM);
  const from = (change ?? frames.changes?.[0])?.fromFrame ?? 0;
  const exact = from + (runM - runTo(frames, from)) / (change ?? frames).spacingM;
  const frame = Math.ceil(exact - 0.5 - 1e-6) + 0;
  return { frame, offsetM: +(runM - runTo(frames, frame)).toFixed(6) + 0 };
}

/** "Fr. 42" or "Fr. 42+300", to the nearest `stepMm`. */
export function formatFrame(frames: Frames, x: number, stepMm = 50): string {
  const { frame, offsetM } = frameAtX(frames, x);
  const mm = Math.round((offsetM * 1000) / stepMm) * stepMm;
  return `Fr. ${frame}${mm > 0 ? "+" : ""}${mm || ""}`;
}

/** The table in a sentence, so that a reader can turn printed frames back into lengths. */
export function describeFrames(
  { zeroX, spacingM, changes = [], countAft }: Frames,
  units: Units = METRIC,
): string {
  const mm = (metres: number) => `${+(metres * 1000).toFixed(1)} mm`;
  const later = changes.map((change) => `, then ${mm(change.spacingM)} from frame ${change.fromFrame}`);
  return (
    `Frames count ${countAft ? "aft" : "forward"} from frame 0 at x ${formatLength(zeroX, units, 2)}, ` +
    `${mm(spacingM)} apart${later.join("")}. An offset from a frame is in millimetres.`
  );
}

/** The table of a ship that was moved, scaled or turned end for end. */
export function movedFrames(frames: Frames, plan: (place: Vec2) => Vec2): Frames {
  const [zero, ahead] = [plan([frames.zeroX, 0]), plan([frames.zeroX + 1, 0])];
  const scaled = (metres: number) =>
    +(metres * Math.hypot(ahead[0] - zero[0], ahead[1] - zero[1])).toFixed(6);
  return {
    zeroX: +zero[0].toFixed(6) + 0,
    spacingM: scaled(frames.spacingM),
    changes: frames.changes?.map((change) => ({ ...change, spacingM: scaled(change.spacingM) })),
    countAft: ahead[0] < zero[0] !== Boolean(frames.countAft) || undefined,
  };
}

/** "Fr. 42, 3.5 m to port" where the ship has a frame table; otherwise "x 25.2 m, y 3.5 m". */
export function describePlace(
  { frames }: { frames?: Frames },
  [x, y]: Vec2 | Vec3,
  units: Units = METRIC,
): string {
  if (!frames) return `x ${formatLength(x, units)}, y ${formatLength(y, units)}`;
  const off = formatLength(Math.abs(y), units);
  const side =
    off === formatLength(0, units) ? "on the centreline" : `${off} to ${y > 0 ? "port" : "starboard"}`;
  return `${formatFrame(frames, x)}, ${side}`;
}
