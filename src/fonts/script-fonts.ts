/**
 * The fonts for Devanagari and Chinese, which the main fonts lack. The build puts them in this folder of the page
 * (.scripts/script-fonts.ts). Chinese comes in about a hundred parts, so that a name needs only one or two.
 */
export const FONT_FOLDER = "fonts";
/** In that folder: a `ScriptFont[]`, the commonest characters first. */
export const FONT_INDEX = "index.json";
/** Where the browser keeps those that were used. */
export const FONT_CACHE = "radhaz-deck-fonts";

export interface ScriptFont {
  script: "Deva" | "Hans";
  /** Its characters: the first and last code point of each stretch. */
  ranges: [number, number][];
  /** File names, which change when the content does. */
  regular: string;
  bold: string;
}

/** Gives a file of the font folder, or throws an error that says what to do. */
export type ReadFontFile = (name: string) => Uint8Array;

export const WEIGHTS = { regular: "100 500", bold: "501 900" } as const;
export type Weight = keyof typeof WEIGHTS;
export const BOTH_WEIGHTS: Weight[] = ["regular", "bold"];

export const parseIndex = (bytes: Uint8Array) => JSON.parse(new TextDecoder().decode(bytes)) as ScriptFont[];

export function fontFor(character: string, index: ScriptFont[]): ScriptFont | undefined {
  const code = character.codePointAt(0)!;
  return index.find(({ ranges }) => ranges.some(([first, last]) => first <= code && code <= last));
}

/** As CSS writes it. Devanagari's joiners go with its letters, or they would have no effect on them. */
export const unicodeRange = ({ script, ranges }: ScriptFont): string =>
  [...ranges, ...(script === "Deva" ? [[0x200c, 0x200d]] : [])]
    .map((range) => `U+${[...new Set(range)].map((code) => code.toString(16)).join("-")}`)
    .join();
