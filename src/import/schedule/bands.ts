import { plain, readingsOf, wordsIn } from "./cells.ts";

/** Roughly where each named band lies, in MHz. It only helps to judge the kind; no figure comes from it. */
const ROUGH_MHZ: Record<string, number> = {
  mf: 2,
  hf: 8,
  vhf: 156,
  uhf: 450,
  l: 1630,
  s: 3050,
  c: 6000,
  x: 9000,
  ku: 14000,
  ka: 30000,
};

/** Above this, "156,525" has a decimal comma. */
const MOST_MHZ = 100_000;

/** The bands that some words name, in lower case. A single letter counts only alone or before "band". */
export function bandsIn(text: string): string[] {
  const words = wordsIn(text);
  const letters = /^(\b(k[ua]|[lscx]|bands?|and|dual)\b|[ /+&,-])+$/.test(words)
    ? /\b[lscx]\b/g
    : /\b[lscx](?=[ -]?band)|(?<=\bband )[lscx]\b|\b[cx](?=\/k[ua]\b)/g;
  return [...new Set(words.match(new RegExp(`\\b(k[ua]|[uv]hf|[mh]f)(?=\\b|band)|${letters.source}`, "g")))];
}

/** A rough frequency from a cell, whose unit may be in its header. A small bare number says nothing. */
export function roughMHz(text: string, unit = ""): number | undefined {
  const digits = /\d+([ '’]\d{3}(?!\d))*([.,]\d+)?/.exec(plain(text))?.[0].replace(/[ '’]/g, "");
  const value = readingsOf(digits ?? "").find(
    ({ value }, i, all) => value <= MOST_MHZ || i === all.length - 1,
  )?.value;
  if (value === undefined) return ROUGH_MHZ[bandsIn(text)[0] ?? ""];
  const prefix = /([kmg])hz/i.exec(`${text} ${unit}`)?.[1]?.toLowerCase();
  if (/^\d+\.\d{3}\b/.test(plain(text)) && prefix !== "g" && value >= 1 && value < 100) return undefined;
  return prefix ? value * { k: 1e-3, m: 1, g: 1e3 }[prefix]! : value > 100 ? value : undefined;
}
