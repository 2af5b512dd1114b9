import { needsScriptFont, SCRIPT_FAMILY } from "../fonts/family.ts";
import {
  BOTH_WEIGHTS,
  FONT_INDEX,
  fontFor,
  parseIndex,
  unicodeRange,
  WEIGHTS,
  type ScriptFont,
  type Weight,
} from "../fonts/script-fonts.ts";
import { thinWoff } from "../fonts/thin-woff.ts";

type Read = (name: string) => Uint8Array | Promise<Uint8Array>;

/** What the player may add for a Chinese crew: the language's name, and the words of lists, units and dates. */
const ADDED_CHINESE = "中文、和或米英尺年月日";

const base64 = (bytes: Uint8Array): string =>
  btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** Devanagari goes in whole, since its letters combine into others. */
async function faceOf(font: ScriptFont, weight: Weight, characters: string[], read: Read): Promise<string> {
  const [file, thinned] = [await read(font[weight]), font.script === "Hans"];
  const codes = characters.map((character) => character.codePointAt(0)!);
  const range = unicodeRange(thinned ? { ...font, ranges: codes.map((code) => [code, code]) } : font);
  const data = base64(thinned ? await thinWoff(file, new Set(codes)) : file);
  return (
    `@font-face{font-family:"${SCRIPT_FAMILY}";font-weight:${WEIGHTS[weight]};unicode-range:${range};` +
    `src:url(data:font/${thinned ? "woff" : "ttf"};base64,${data})}`
  );
}

/** Adds to a finished briefing the script fonts that its text needs, so that it reads the same on any machine. */
export async function withFonts(html: string, read: Read): Promise<string> {
  // Only the show is looked at: the player's own code has a few such characters that it never shows.
  const from = html.lastIndexOf('<script id="show"');
  const text = html.slice(from, html.indexOf("</script>", from));
  if (!needsScriptFont(text)) return html;
  const index = parseIndex(await read(FONT_INDEX));
  const used = new Map<ScriptFont, string[]>();
  for (const character of new Set(text.includes('"tag":"zh') ? text + ADDED_CHINESE : text)) {
    const font = fontFor(character, index);
    if (font) used.set(font, [...(used.get(font) ?? []), character]);
  }
  const faces = [...used].flatMap(([font, characters]) =>
    BOTH_WEIGHTS.map((weight) => faceOf(font, weight, characters, read)),
  );
  return `${html.slice(0, from)}<style>${(await Promise.all(faces)).join("\n")}</style>${html.slice(from)}`;
}
