import { needsScriptFont, SCRIPT_FAMILY } from "../fonts/family.ts";
import { BOTH_WEIGHTS, FONT_INDEX, fontsFor, parseIndex, unicodeRange, WEIGHTS } from "../fonts/script-fonts.ts";

const base64 = (bytes: Uint8Array): string => btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));

/** Adds to a finished briefing the script fonts that its text needs, so that it reads the same on any machine. */
export async function withFonts(html: string, read: (name: string) => Uint8Array | Promise<Uint8Array>): Promise<string> {
  // Only the show is looked at: the player's own code has a few such characters that it never shows.
  const from = html.lastIndexOf('<script id="show"');
  const text = html.slice(from, html.indexOf("</script>", from));
  if (!needsScriptFont(text)) return html;
  const faces = fontsFor(text, parseIndex(await read(FONT_INDEX))).flatMap((font) =>
    BOTH_WEIGHTS.map(
      async (weight) =>
        `@font-face{font-family:"${SCRIPT_FAMILY}";font-weight:${WEIGHTS[weight]};unicode-range:${unicodeRange(font)};` +
        `src:url(data:application/octet-stream;base64,${base64(await read(font[weight]))})}`,
    ),
  );
  return `${html.slice(0, from)}<style>${(await Promise.all(faces)).join("\n")}</style>${html.slice(from)}`;
}
