import { quote } from "../../input/fields.ts";
import { InputError } from "../../input/input-error.ts";
import { kindOf } from "../../site/antenna.ts";
import { plain, splitFigure, splitRange } from "./cells.ts";
import { nameColumn } from "./columns.ts";
import { cellIn, type Cell, type Entry } from "./entries.ts";
import { FIELDS } from "./fields.ts";
import { Ambiguity, readOne, rewrite } from "./read-number.ts";
import { receiveBandAt } from "./receive-bands.ts";
import type { Context } from "./schedule.ts";
import { QUANTITIES } from "./units.ts";

/** Wider than this, a dish's range of frequencies includes its receive band. */
const WIDEST_BAND_RATIO = 1.2;
/** Two ways of writing one figure agree to within this share. */
const ROUNDING = 0.03;

/** Words beside a figure that leave its meaning as it is. */
const IDLE = /\b(approx|ca|max|nom(inal)?|typ(ical)?|tx|(k[ua]|[lscx])[ -]?band|k[ua])\b\.?:?|^~/gi;
const IDLE_BESIDE = new Map<unknown, RegExp>([
  [QUANTITIES.power, /\b(buc|sspa|hpa|twta?|pep|rf|output|gan)\b/gi],
  [QUANTITIES.peakPower, /\b(peak|magnetron|pulse)\b/gi],
  [QUANTITIES.eirp, /\beirp\b/gi],
  [QUANTITIES.gain, /(@|\bat\b) ?[\d.,]+ ?[mg]hz|\bmid-?band\b/gi],
  [QUANTITIES.size, /[ø⌀]|\b(dia(meter)?|dish|reflector|(open )?array|scanner|whip)\b\.?/gi],
  [QUANTITIES.position, /\b(a[bw]l|above (bl|base ?line|wl|water ?line))\b/gi],
  [QUANTITIES.frequency, /(±|\+\/-) ?[\d.,]+(?= ?mhz)|\brx:? ?\d[^a-z]*([mg]hz)?/gi],
]);

function withoutWords({ text, field }: Cell): string {
  const beside = IDLE_BESIDE.get(FIELDS[field].quantity);
  const bare = (beside ? plain(text).replace(beside, " ") : plain(text)).replace(IDLE, " ");
  return plain(bare.replace(/\( *\)/g, "")).replace(/^[/;] ?| ?[/;,]$/g, "") || plain(text);
}

/** A cell's figure in the unit of the site file. Throws `InputError`, or `Ambiguity` with the possible answers. */
export function readFigure(cell: Cell, entry: Entry, context: Context): number {
  const text = withoutWords(cell);
  const read = (part: string) => {
    const [, feet, inches] = /^(\d+) ?(?:'|′|’|ft)[ -]?(\d+(?:\.\d+)?) ?(?:"|′′|”|in)$/i.exec(part) ?? [];
    return readOne(feet && inches ? `${(12 * +feet + +inches).toFixed(6)} in` : part, cell, entry, context);
  };
  const noteTaken = (taken: string) =>
    context.note(
      `Row ${entry.row.index + 1}, ${nameColumn(cell.column)}: ${quote(plain(cell.text))} is taken as ${taken}.`,
    );
  const { quantity } = FIELDS[cell.field];

  const sides =
    cell.field === "sizeM" && !text.includes("(") ? text.split(/ ?(?:[x×*]|\bby\b) ?(?=[.,]?\d)/i) : [];
  if (sides.length === 2 || sides.length === 3) {
    const unit = splitFigure(sides.at(-1)!)?.suffix ?? "";
    const longest = Math.max(
      ...sides.map((side) => read(/\d$/.test(side) ? `${side} ${unit}`.trim() : side)),
    );
    noteTaken(`${longest} m, the longest side`);
    return longest;
  }

  const twice = /^(\d.*?) ?\((\d[^()]*[^\d()])\)$/.exec(text)?.slice(1);
  if (twice) {
    const [first, second] = twice.map(read) as [number, number];
    if (Math.abs(first - second) > ROUNDING * Math.abs(first))
      throw new Ambiguity(
        `${quote(text)} holds two figures that differ. Give one.`,
        rewrite(cell, entry, twice),
      );
    if (quantity !== QUANTITIES.position && quantity !== QUANTITIES.size) return Math.max(first, second);
    return /m$/.test(twice[1]!) ? second : first;
  }

  const settings = /^([\d.,]+) ?(k?w)? ?[/-] ?([\d.,]+) ?(k?w)$/i.exec(text);
  if (settings) {
    const [, low, lowUnit, high, unit] = settings;
    noteTaken("the greater");
    return Math.max(read(`${low} ${lowUnit ?? unit}`), read(`${high} ${unit}`));
  }

  const ends = quantity === QUANTITIES.frequency && splitRange(text.replace("/", "-"))?.map(read);
  if (!ends) return read(text);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const { aperture } = kindOf({ kind: entry.kind! }).schedule;
  // The row's reader puts the band in the place of a receive frequency.
  if (aperture && receiveBandAt(low, high)) return low;
  if (aperture && high > low * WIDEST_BAND_RATIO)
    throw new InputError(
      `${quote(text)} is too wide for one transmit band. Give the transmit frequency alone.`,
    );
  // With its gain given, an aperture has its strongest beam at the bottom of a band; otherwise at the top.
  const taken = aperture && !cellIn(entry, "gainDbi") ? high : low;
  noteTaken(`${taken} MHz, the end that is safer to assume`);
  return taken;
}
