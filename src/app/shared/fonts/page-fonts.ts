import { needsScriptFont, SCRIPT_FAMILY } from "../../../fonts/family.ts";
import {
  BOTH_WEIGHTS,
  FONT_INDEX,
  parseIndex,
  unicodeRange,
  WEIGHTS,
  type ScriptFont,
  type Weight,
} from "../../../fonts/script-fonts.ts";
import { notify } from "../state/notices.ts";
import { currentSite } from "../state/site-store.ts";
import { fetchFontFile, fontUrl, keepFont, NOT_LOADED } from "./font-files.ts";

const whenOnline = (retry: () => unknown): void => addEventListener("online", retry, { once: true });
const loadIndex = () =>
  fetchFontFile(FONT_INDEX)
    .then(parseIndex)
    .catch(() => undefined);
/** Makes text that was measured or painted on a canvas do so again (widgets/use-fonts-loaded.ts). */
const announce = () => document.fonts.dispatchEvent(new Event("loadingdone"));

function scriptOf(tag = "en"): string | undefined {
  try {
    return new Intl.Locale(tag).maximize().script?.replace("Hant", "Hans");
  } catch {
    return undefined;
  }
}

const hasFont = (script: string | undefined): boolean => script === "Deva" || script === "Hans";

/** A language's name in a list is no reason to warn a user whose ship needs no such font. */
function warn(): void {
  const site = currentSite();
  if (hasFont(scriptOf(site.crewLanguage)) || needsScriptFont(JSON.stringify(site)))
    notify({ kind: "warning", text: NOT_LOADED });
}

function addFace(font: ScriptFont, weight: Weight): void {
  const face = new FontFace(SCRIPT_FAMILY, `url(${fontUrl(font[weight])})`, {
    weight: WEIGHTS[weight],
    unicodeRange: unicodeRange(font),
    display: "swap",
  });
  document.fonts.add(face);
  face.loaded.then(
    () => {
      announce();
      // A PDF needs both weights of what the page has shown in one.
      for (const each of BOTH_WEIGHTS) void keepFont(font[each]);
    },
    () => {
      warn();
      whenOnline(() => document.fonts.delete(face) && addFace(font, weight));
    },
  );
}

/** Declares every script font. The browser fetches a file only when one of its characters is shown. */
export async function addFaces(): Promise<void> {
  const index = await loadIndex();
  if (!index) {
    warn();
    return whenOnline(addFaces);
  }
  for (const font of index) for (const weight of BOTH_WEIGHTS) addFace(font, weight);
  announce();
}

/** Stores the fonts of a crew's language for use at sea, one at a time and the commonest characters first. */
export async function keepFontsOf(tag: string): Promise<void> {
  const script = scriptOf(tag);
  if (!hasFont(script)) return;
  const retry = () => whenOnline(() => keepFontsOf(tag));
  const index = await loadIndex();
  if (!index) return retry();
  for (const font of index.filter((each) => each.script === script))
    for (const weight of BOTH_WEIGHTS) if (!(await keepFont(font[weight]))) return retry();
}
