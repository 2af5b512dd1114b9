import { FONT_CACHE, FONT_FOLDER } from "../../../fonts/script-fonts.ts";

export const NOT_LOADED =
  "A font for Hindi or Chinese text is not stored in this browser and could not be loaded. " +
  "Connect to the network and try again; after that it works offline.";

/** The same from the page and from a worker, since all built scripts are in one folder below the page. */
export const fontUrl = (name: string): string =>
  new URL(/* @vite-ignore */ (import.meta.env.DEV ? "/" : "../") + `${FONT_FOLDER}/${name}`, import.meta.url)
    .href;

export async function fetchFontFile(name: string): Promise<Uint8Array> {
  const response = await fetch(fontUrl(name)).catch(() => undefined);
  if (!response?.ok) throw new Error(NOT_LOADED);
  return new Uint8Array(await response.arrayBuffer());
}

/**
 * Stores a font where the service worker looks for it, and says whether it is there. The service worker does so too,
 * but on a first visit it starts later than the text appears.
 */
export async function keepFont(name: string): Promise<boolean> {
  try {
    const [cache, url] = [await caches.open(FONT_CACHE), fontUrl(name)];
    if (!(await cache.match(url, { ignoreVary: true })))
      await cache.add(new Request(url, { priority: "low" }));
    return true;
  } catch {
    return false;
  }
}
