import { onOneLine } from "../../language/passage.ts";
import type { AntennaLabel } from "../../marking/antenna-label.ts";
import type { LabelKey } from "../../marking/label-key.ts";
import { HAZARD_NAME } from "../../marking/sign-wording.ts";
import type { Units } from "../../rf/units.ts";
import { isDish } from "../../site/antenna.ts";
import { drawDiagram, paint } from "./label-diagram.ts";
import type { Sheet } from "./sheet.ts";

/** Heights and type sizes, in points. */
const IN_ENGLISH = {
  header: 88,
  symbol: 122,
  headline: 90,
  name: 19,
  action: 13,
  title: 13,
  extent: 12.5,
  note: 9.5,
};
const IN_TWO = {
  header: 76,
  symbol: 96,
  headline: 96,
  name: 12,
  action: 12,
  title: 11,
  extent: 10.5,
  note: 8,
};
type Sizes = typeof IN_ENGLISH;

/** The list of actions gets smaller type, down to its least size, before the picture gets less than a good height. */
const LEAST_ACTION_SIZE = 9;
const GOOD_PICTURE = 124;
const LEAST_PICTURE = 84;
/** In two languages, a round picture stands beside its key and has this width. */
const BESIDE = 140;
const SWATCH = 36;

/** Draws the notes and a radome's marked levels above `bottom`, and returns where they start. */
function drawNotes(sheet: Sheet, { levels, notes }: LabelKey, bottom: number, sizes: Sizes): number {
  const { x, width } = sheet.band(0, 0);
  const note = { size: sizes.note };
  const height = Math.min(54, sheet.heightOf(notes, width, note));
  sheet.text(notes, sheet.band(bottom - height, height), note);
  if (levels.length === 0) return bottom - height - 3;
  const row = sheet.twoLanguages ? 26 : 18;
  const [y, each] = [bottom - height - row - 3, width / levels.length];
  for (const [i, words] of levels.entries())
    sheet.text(
      words,
      { x: x + i * each, y, width: each - 4, height: row },
      { size: sizes.title, font: "bold" },
    );
  return y - 3;
}

/** Draws what each colour means above `bottom`, and returns where that starts. */
function drawColours(sheet: Sheet, { rows }: LabelKey, bottom: number, indent: number, sizes: Sizes): number {
  const { x, width } = sheet.band(0, 0, indent + SWATCH);
  const [bold, plain] = [{ size: sizes.title, font: "bold" } as const, { size: sizes.extent }];
  const laidOut = rows.map(({ tier, title, limit, extent }) => {
    const name = onOneLine(sheet.speaker, title) + (limit ? ` (${limit})` : "");
    const nameHeight = indent > 0 ? Math.min(28, sheet.heightOf(name, width, bold)) : 16;
    return {
      tier,
      name,
      nameHeight,
      extent,
      height: Math.min(indent > 0 ? 52 : 40, sheet.heightOf(extent, width, plain)),
    };
  });
  const top = laidOut.reduce((y, { nameHeight, height }) => y - nameHeight - height - 3, bottom);
  let y = top;
  for (const { tier, name, nameHeight, extent, height } of laidOut) {
    paint(sheet.doc.rect(x - SWATCH, y + 2, 27, 27), tier);
    sheet.text(name, { x, y, width, height: nameHeight }, bold);
    sheet.text(extent, { x, y: y + nameHeight, width, height }, plain);
    y += nameHeight + height + 3;
  }
  return top;
}

/** Draws the signal word, the symbol and the headline, and returns where they end. */
function drawHead(sheet: Sheet, { level, headline }: AntennaLabel, sizes: Sizes): number {
  const top = sheet.header(level, sizes.header);
  const indent = sizes.symbol + 14;
  const name = 1.4 * sizes.name;
  sheet.symbol({ ...sheet.band(top + 14, sizes.symbol * 0.885), width: sizes.symbol });
  sheet.text(onOneLine(sheet.speaker, HAZARD_NAME), sheet.band(top + 8, name, indent), { size: sizes.name });
  sheet.headline(headline, sheet.band(top + 8 + name, sizes.headline, indent), 25, "left");
  return top + 16 + name + sizes.headline;
}

/** The label for one antenna, or for all the bands of one radome. */
export function drawLabel(
  sheet: Sheet,
  label: AntennaLabel,
  key: LabelKey,
  units: Units,
  contact?: string,
): void {
  const sizes = sheet.twoLanguages ? IN_TWO : IN_ENGLISH;
  const top = drawHead(sheet, label, sizes);
  const sources = key.sources.map(({ name, detail }) =>
    detail ? `${name} (${onOneLine(sheet.speaker, detail)})` : name,
  );
  const notes = drawNotes(sheet, key, sheet.footer(sources.join("; "), contact) - 5, sizes);
  const beside = sheet.twoLanguages && !isDish(label.antenna) && !key.keepAway;
  const colours = drawColours(sheet, key, notes, beside ? BESIDE : 0, sizes);

  const bottom = (beside ? notes : colours) - 6;
  const wanted = sheet.heightOfBullets(label.actions, sizes.action);
  const readable = sheet.heightOfBullets(label.actions, LEAST_ACTION_SIZE);
  const most = Math.min(wanted, colours - top - 6);
  const withPicture = Math.min(most, Math.max(readable, bottom - top - GOOD_PICTURE - 8));
  const room = bottom - top - withPicture - 8;
  // The key gives every figure of the picture in words, so a picture with too little room is left out.
  const hasPicture = key.keepAway || room >= LEAST_PICTURE;
  sheet.bullets(label.actions, top, hasPicture ? withPicture : most, sizes.action);
  if (!hasPicture) return;

  const picture = sheet.band(bottom - room, room);
  if (key.keepAway) return sheet.headline(key.keepAway, picture, 48);
  const tall = Math.min(room, BESIDE + 28);
  const box = beside ? { x: picture.x, y: bottom - tall, width: BESIDE - 14, height: tall } : picture;
  drawDiagram(sheet, label, key.beamNotes, box, units);
}
