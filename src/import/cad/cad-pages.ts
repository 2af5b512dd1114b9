import { flatten, type Content, type Omissions } from "./flatten.ts";
import { boundsOf, mainPart, sizeOf, textBounds, withMargin, type Bounds } from "./framing.ts";
import { formatCount, refusal } from "./limits.ts";
import type { CadFile, CadSpace } from "./read-cad.ts";

export interface CadPage extends CadSpace, Content {
  /** What the picture covers, in the file's units. */
  frame: Bounds;
  /** Sentences for the user on all that the picture leaves out. */
  notes: string[];
}

const MAX_LAYOUTS = 100;
const MAX_NAMES = 5;
/** Far objects of this share of the drawing's size may be a view of the ship, so a further page shows them. */
const LARGE_SHARE = 0.05;

const objectCount = (count: number) => `${formatCount(count)} ${count === 1 ? "object" : "objects"}`;
const total = (counts: Map<string, number>) => [...counts.values()].reduce((sum, count) => sum + count, 0);

function listed(counts: Map<string, number>): string {
  const names = [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([name, count]) => `${name.slice(0, 60)} (${formatCount(count)})`);
  const more = names.length - MAX_NAMES;
  return names.slice(0, MAX_NAMES).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function notesOn({ notDrawn, hidden, cropped }: Omissions, unread: number): string[] {
  return [
    unread > 0 && `${objectCount(unread)} in the file could not be read.`,
    notDrawn.size > 0 && `${objectCount(total(notDrawn))} cannot be drawn: ${listed(notDrawn)}.`,
    hidden.size > 0 &&
      `Hidden in the file, and not drawn: ${objectCount(total(hidden))}. Layers: ${listed(hidden)}.`,
    cropped > 0 && `Blocks that are cropped in the file are drawn whole (${formatCount(cropped)}).`,
  ].filter((note) => note !== false);
}

function pagesOf(space: CadSpace & Content, unread: number): { pages: CadPage[]; notes: string[] } {
  const objects: Bounds[] = [];
  const omissions = flatten(space, Infinity, {
    lines: (lines) => objects.push(boundsOf(lines)),
    text: (text) => objects.push(textBounds(text)),
  });
  // Some converters mark every layer as off.
  if (objects.length === 0 && !space.withOffLayers) return pagesOf({ ...space, withOffLayers: true }, unread);
  const notes = notesOn(omissions, unread);
  if (space.withOffLayers && objects.length > 0)
    notes.push("All layers are switched off in the file, but are drawn here.");
  const all = boundsOf(objects);
  if (!(sizeOf(all) > 0)) return { pages: [], notes };
  const { bounds, far } = mainPart(objects);
  const whole = { ...space, frame: withMargin(all), notes };
  if (far.length === 0 || !(sizeOf(bounds) > 0)) return { pages: [whole], notes };
  const large = far.length > 20 || far.some((object) => sizeOf(object) >= LARGE_SHARE * sizeOf(bounds));
  const note = `Left out of the picture: ${objectCount(far.length)} far outside the drawing.${large ? " The next page shows everything." : ""}`;
  const main = { ...space, frame: withMargin(bounds), notes: [...notes, note] };
  return { pages: large ? [main, { ...whole, name: `${space.name}, with far objects` }] : [main], notes };
}

/** Model space, then each layout that has lines or text of its own. Throws `InputError` if there is no page. */
export function cadPages({ spaces, unread }: CadFile): CadPage[] {
  if (spaces.length - 1 > MAX_LAYOUTS) {
    throw refusal(`The file has ${formatCount(spaces.length - 1)} layouts; the most is ${MAX_LAYOUTS}.`);
  }
  const found = spaces.map((space) => pagesOf(space, unread));
  const pages = found.flatMap((space) => space.pages);
  const modelNotes = found[0]?.pages.length === 0 ? found[0].notes : [];
  if (pages.length === 0) {
    throw refusal(
      ["No drawing was found in this file. It is empty, or cannot be read here.", ...modelNotes].join(" "),
    );
  }
  const aboutModel = modelNotes.map((note) => `Model space shows nothing. ${note}`);
  return pages.map((page) => ({ ...page, notes: [...aboutModel, ...page.notes] }));
}
