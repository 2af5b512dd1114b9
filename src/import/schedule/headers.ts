import { hasNoValue } from "./cells.ts";
import { FIELD_NAMES, FIELDS, PER_BAND, type Field } from "./fields.ts";
import { inEnglish } from "./languages.ts";
import { findUnit, isUnit, QUANTITIES, type Unit } from "./units.ts";

export interface HeaderReading {
  field?: Field;
  unit?: Unit;
  /** Of two columns for one field, the higher rank is taken; equals are asked about. */
  rank: number;
  /** A field that the header resembles but is not taken as, and why. */
  lookalike?: { field: Field; reason: string };
  /** Whether leaving it unused plainly hides no exposure. */
  harmless?: boolean;
  /** The band, or the number, of the transmitter that it is for: "Ka BUC", "Frequency 2". */
  band?: string;
  /** The level that a maker's distance is to. */
  levelMWcm2?: number;
}

const NEUTRAL =
  /^(antenna|ant|aerial|terminal|equipment|dish|reflector|main|tx|transmit|transmitter|transmitting|uplink|rf|max|maximum|nominal|position|pos|location|coordinate|coord|offset|distance|dist|centre|center|axis|positive|ve|of|from|to|at|the|in|[()])$/;
export const TRANSMIT = /\b(tx|transmit|uplink|buc|hpa)\b/;

/** Columns that would pass every range check and give a wrong verdict. */
const MISLEADING: [pattern: RegExp, field: Field, reason: string][] = [
  [
    /\b(rx|receive|downlink|lnb)\b.*\bgain|gain.*\b(rx|receive)/,
    "gainDbi",
    "receive gain is lower than transmit gain",
  ],
  [/\b(rx|receive|downlink)\b/, "frequencyMHz", "it is for receiving, not transmitting"],
  [
    /\beirp\b.*\b(density|[pe]?sd)\b|\b(density|[pe]?sd)\b.*\beirp\b/,
    "eirpDbw",
    "it is the EIRP in a small part of the carrier's width, which is less than the whole",
  ],
  [/\b(consumption|supply|ac|dc)\b/, "powerW", "it is the electrical supply, not the amplifier's output"],
  [
    /\b(above|over|from)\b.*\b(deck|roof|platform)\b|\b(pedestal|mast) height/,
    "z",
    "z counts from the same level as the decks' own heights; add the height of the deck",
  ],
];
const HARMLESS =
  /^(no|item|pos|line|ref|sl no|s no?|deck|level|mast|mount\w*|radome|dome|reference|use|purpose|)$|\b(maker?|manufacturer|brand|supplier|supplied|vendor|owner|serial|part|article|drawing|dwg|doc\w*|sfi|weight|mass|colou?r|price|cost|date|year|rev\w*|cable|coax|ifl|connector|volt\w*|fuse|polari[sz]ation|pol|modem|provider|satellite|certificate|approval|mmsi|call|ip|firmware|software|compass|rpm|g t|emission|impedance|vswr|loss|qty|quantity|count)\b/;
const SECOND =
  /\b(k[ua]|[cx](?= band)|[cx](?= (tx|buc|gain|freq|power|eirp)))( band)?\b|\b(second(ary)?|2nd|2)\b/;
const PER_BANDWIDTH = /(?:db[wm]?|w) ?(?:\/|per) ?\d* ?[km]?hz/i;
/** Words that make a header another quantity than the one it resembles. */
const OTHER_QUANTITY =
  /\b(density|[pe]?sd|spectral|per|erp|off axis|side ?lobes?|reflected|input|standby|min|minimum|width|bandwidth|noise|aft|deck|roof|below)\b/;
const LEVEL = /(\d+(?:[.,]\d+)?) ?(m?w ?\/ ?c?m[2²])/i;

function wordsOf(header: string): string[] {
  const spaced = header
    .slice(0, 200)
    .normalize("NFKC")
    .replace(
      /m?w\s*\/?\s*c?m\^?2/gi,
      (unit) => ` ${unit.toLowerCase().replace(/[\s^]/g, "").replace("/", "∕")} `,
    )
    .replace(
      /[mgk][ _]?hz|(?:\bd[ _]|d)b[imwd]?(?![a-z])|kw/gi,
      (unit) => ` ${unit.toLowerCase().replace(/[ _]/, "")} `,
    )
    .replace(/([a-z]{2}|\b[xyz])([A-Z])/g, "$1 $2");
  return inEnglish(spaced)
    .replace(/\be\.i\.r\.p\b/, "eirp")
    .replace(/\(\s*(['"])\s*\)/, (_, mark) => (mark === "'" ? " ft " : " inch "))
    .replace(/[%°]/g, " $& ")
    .replace("⌀", " ø ")
    .split(/[^\p{L}\p{N}%°∕]+/u)
    .filter(Boolean)
    .map((word) => word.replace("∕", "/"));
}

/** A header that names both sides, such as "y (+port / -stbd)", is reduced to its positive side. */
function withOneSide(header: string): string {
  const sides = [
    ...header
      .slice(0, 200)
      .matchAll(
        /(?:([+−–-])\s*(?:to\s+)?)?\b(port|starboard|stbd)\b(?:\s*(\+|[−–-](?!\w)|positive|negative))?/gi,
      ),
  ];
  const negative = sides.filter(
    ([, before, , after]) =>
      /^[−–n-]/i.test(after ?? "") || (sides.length > 1 && !after && /[−–-]/.test(before ?? "")),
  );
  if (negative.length !== 1) return header;
  const other = /port/i.test(negative[0]![2]!) ? "starboard" : "port";
  return header.replace(negative[0]![0], ` ${other} `);
}

/**
 * What a header names. Every word must be accounted for, so that "Rx gain" or "Power (hp)" is never taken for
 * the figure it resembles.
 */
export function readHeader(header: string): HeaderReading {
  if (hasNoValue(header)) return { rank: 0 };
  const [stated, amount, per] = LEVEL.exec(header.slice(0, 200)) ?? [];
  if (stated) {
    const reading = readWords(header.replace(stated, " safe distance "));
    const levelMWcm2 = findUnit(QUANTITIES.density, per!)?.toStored(+amount!.replace(",", "."));
    return reading.field === "safeDistanceM" && levelMWcm2 ? { ...reading, levelMWcm2 } : { rank: 0 };
  }
  const whole = readWords(header);
  const words = wordsOf(header).join(" ");
  const [named, letters] = (!whole.field && SECOND.exec(words)) || [];
  const rest = named && readWords(words.replace(named, " "));
  if (!rest || !rest.field || !PER_BAND.includes(rest.field)) return whole;
  return { ...rest, band: letters ? letters[0]!.toUpperCase() + letters.slice(1) : "2" };
}

function readWords(header: string): HeaderReading {
  const all = wordsOf(withOneSide(header));
  // "in" is inches only at the end: "diameter in cm".
  const units = all.filter((word, i) => isUnit(word) && (word !== "in" || i === all.length - 1));
  let words = all.filter((word) => !units.includes(word) && word !== "in").join(" ");
  if (units.some((unit) => findUnit(QUANTITIES.position, unit)))
    words = words.replace(/\b(elevation|elev)\b/, "height");

  if (units.some((unit) => findUnit(QUANTITIES.frequency, unit))) words = words.replace("band", "frequency");

  if (PER_BANDWIDTH.test(header.slice(0, 200))) words += " density";

  const misleading = !FIELDS.role.named.test(words) && MISLEADING.find(([pattern]) => pattern.test(words));
  if (misleading)
    return {
      rank: 0,
      harmless: !/\b(tx|eirp)\b/.test(words),
      lookalike: { field: misleading[1], reason: misleading[2] },
    };

  let lookalike: HeaderReading["lookalike"];
  for (const field of FIELD_NAMES) {
    const { named, also, quantity } = FIELDS[field];
    if (!named.test(words)) continue;
    const found = units.map((unit) => quantity && findUnit(quantity, unit));
    const rest = words.replace(new RegExp(named, "g"), " ").split(" ");
    const strange =
      rest.find((word) => word && !NEUTRAL.test(word) && !also?.test(word)) ??
      units.find((unit, i) =>
        quantity ? !found[i] || found[i] !== found[0] : !findUnit(QUANTITIES.angle, unit),
      );
    if (strange === undefined) return { field, unit: found[0], rank: rankOf(words) };
    if (quantity) lookalike ??= { field, reason: `the word "${strange}" may change what the column means` };
  }
  const radiates = /\b(power|buc|gain|eirp|erp|frequency|tx|bands?|distances?|zones?|side)\b/.test(words);
  return {
    rank: 0,
    lookalike,
    harmless: HARMLESS.test(words) && !radiates && (words !== "" || header.trim() === "#"),
  };
}

/** Whether a column that is not understood may be offered as a field: nothing in its header says that it is another. */
export function mayHold(header: string, field: Field): boolean {
  const { quantity, named, also } = FIELDS[field];
  const all = wordsOf(header);
  const words = all.join(" ");
  if (PER_BANDWIDTH.test(header.slice(0, 200)) || MISLEADING.some(([pattern]) => pattern.test(words)))
    return false;
  // A short word in brackets is a unit, known or not.
  const bracketed = /[([]([^\s()[\]]{1,3})[)\]]/.exec(header.slice(0, 200))?.slice(1) ?? [];
  const units = [
    ...bracketed.filter((word) => !also?.test(word.toLowerCase())),
    ...all.filter((word) => word !== "in" && isUnit(word)),
  ];
  const rest = words.replace(named, "").replace("from aft", "");
  return units.every((unit) => quantity && findUnit(quantity, unit)) && !OTHER_QUANTITY.test(rest);
}

/** How much a header that is not understood is like a field's: it names it, or has one of its words, or "Hgt" for one. */
export function resemblance(header: string, field: Field): number {
  const { named, also } = FIELDS[field];
  const words = wordsOf(withOneSide(header));
  if (named.test(words.join(" "))) return 4;
  const known = `${named.source} ${also?.source ?? ""}`.replace(/\\./g, " ");
  const own = words.filter((word) => /^[a-z]{2,12}$/.test(word) && !isUnit(word));
  const significant = own.filter((word) => !/^(from|of|the|to|at|on|no|pos|ant|antenna|tx|rf)$/.test(word));
  return significant.some((word) => new RegExp(`\\b${word.split("").join("[a-z]{0,3}")}`).test(known))
    ? 1.5
    : 0;
}

function rankOf(words: string): number {
  if (
    /\b(description|band|type|size|height|tag|frame|fr|service|function|system)\b/.test(words) &&
    !/\b(freq|frequency|z)\b/.test(words)
  )
    return 1;
  return TRANSMIT.test(words) || /\bname\b/.test(words) ? 3 : 2;
}
