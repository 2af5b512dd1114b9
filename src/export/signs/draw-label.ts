import { onOneLine } from "../../language/passage.ts";
import type { AntennaLabel } from "../../marking/antenna-label.ts";
import type { LabelKey } from "../../marking/label-key.ts";
import { HAZARD_NAME } from "../../marking/sign-wording.ts";
import type { Units } from "../../rf/units.ts";
import { drawDiagram, paint } from "./label-diagram.ts";
import type { Sheet } from "./sheet.ts";

/** Heights and type sizes, in points. */
const IN_ENGLISH = { header: 88, symbol: 108, name: 19, action: 13, title: 13, extent: 12.5, note: 9.5 };
const IN_TWO = { header: 76, symbol: 104, name: 12, action: 11.5, title: 11, extent: 10.5, note: 8 };
type Sizes = typeof IN_ENGLISH;

/** The list of actions gets smaller type before the picture gets less than this. */
const LEAST_PICTURE = 128;
const SWATCH = 36;

/** Draws from `bottom` upwards the notes, a radome's marked levels and the colours' meanings. Returns where they start. */
function drawKey(sheet: Sheet, { rows, levels, notes }: LabelKey, bottom: number, sizes: Sizes): number {
  const { width } = sheet.band(0, 0);
  let y = bottom;
  const above = (height: number, indent = 0) => sheet.band((y -= height + 3), height, indent);
  const note = { size: sizes.note };
  sheet.text(notes, above(Math.min(60, sheet.heightOf(notes, width, note))), note);

  const title = { size: sizes.title, font: "bold" } as const;
  const level = levels.length > 0 && above(sheet.twoLanguages ? 26 : 18);
  if (level)
    for (const [i, words] of levels.entries()) {
      const each = width / levels.length;
      sheet.text(words, { ...level, x: level.x + i * each, width: each - 4 }, title);
    }

  const style = { size: sizes.extent };
  const heights = rows.map(({ extent }) => Math.min(44, sheet.heightOf(extent, width - SWATCH, style)));
  const boxes = heights.toReversed().map((height) => above(height + 16, SWATCH));
  for (const { tier, title: name, limit, extent } of rows) {
    const box = boxes.pop()!;
    paint(sheet.doc.rect(box.x - SWATCH, box.y + 2, 27, 27), tier);
    sheet.text(onOneLine(sheet.speaker, name) + (limit ? ` (${limit})` : ""), { ...box, height: 16 }, title);
    sheet.text(extent, { ...box, y: box.y + 15, height: box.height - 16 }, style);
  }
  return y;
}

/** The label for one antenna, or for all the bands of one radome. */
export function drawLabel(
  sheet: Sheet,
  label: AntennaLabel,
  key: LabelKey,
  units: Units,
  contact?: string,
): void {
  const { speaker } = sheet;
  const sizes = sheet.twoLanguages ? IN_TWO : IN_ENGLISH;
  const top = sheet.header(label.level, sizes.header);
  const sources = key.sources.map(({ name, detail }) =>
    detail ? `${name} (${onOneLine(speaker, detail)})` : name,
  );
  const foot = sheet.footer(sources.join("; "), contact);
  const [symbolWidth, nameHeight] = sheet.twoLanguages ? [96, 18] : [122, 26];
  const indent = symbolWidth + 14;
  sheet.symbol({ ...sheet.band(top + 14, symbolWidth * 0.885), width: symbolWidth });
  sheet.text(onOneLine(speaker, HAZARD_NAME), sheet.band(top + 10, nameHeight, indent), { size: sizes.name });
  const headline = sheet.band(
    top + 10 + nameHeight,
    sizes.symbol + 8 - nameHeight + (sheet.twoLanguages ? 8 : 0),
    indent,
  );
  sheet.headline(label.headline, headline, 25, "left");

  const list = headline.y + headline.height + 8;
  const bottom = drawKey(sheet, key, foot - 2, sizes) - 4;
  const room = Math.max(bottom - list - LEAST_PICTURE, 0.4 * (bottom - list));
  const listHeight = Math.min(room, sheet.heightOfBullets(label.actions, sizes.action));
  sheet.bullets(label.actions, list, listHeight, sizes.action);

  const picture = sheet.band(list + listHeight + 8, bottom - list - listHeight - 8);
  if (key.keepAway) sheet.headline(key.keepAway, picture, 48);
  else drawDiagram(sheet, label, key.beamNotes, picture, units);
}
