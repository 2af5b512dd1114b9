import { SCRIPT_FAMILY } from "../../../fonts/family.ts";
import anyFont from "./inter-basic.woff2?url";
import { useSiteStore } from "../state/site-store.ts";

/** A failure leaves the text in the system's fonts. */
const pageFonts = () => import("./page-fonts.ts").catch(() => undefined);

/**
 * The list of script fonts is too long for the first load. Until it is needed, a font that is loaded anyway stands in
 * for them: it has none of their letters, but the browser asks for it when the first such letter appears.
 */
export function watchForScripts(): void {
  const standIn = new FontFace(SCRIPT_FAMILY, `url(${anyFont})`, {
    unicodeRange: "U+900-97F,U+2E80-9FFF,U+F900-FAFF,U+FF00-FFEF,U+20000-3FFFF",
    display: "swap",
  });
  document.fonts.add(standIn);
  void standIn.loaded.then(pageFonts, pageFonts).then((fonts) => {
    document.fonts.delete(standIn);
    return fonts?.addFaces();
  });

  let language: string | undefined;
  function follow() {
    const { crewLanguage } = useSiteStore.getState().site;
    if (crewLanguage && crewLanguage !== language)
      void pageFonts().then((fonts) => fonts?.keepFontsOf(crewLanguage));
    language = crewLanguage;
  }
  follow();
  useSiteStore.subscribe(follow);
}
