import { FONT_FOLDER } from "../../../fonts/script-fonts.ts";

export const NOT_LOADED =
  "A font for Hindi or Chinese text is not stored in this browser and could not be loaded. " +
  "Connect to the network and try again; after that it works offline.";

/** The same from the page and from a worker, since all built scripts are in one folder below the page. */
export const fontUrl = (name: string): string =>
  new URL(/* @vite-ignore */ (import.meta.env.DEV ? "/" : "../") + `${FONT_FOLDER}/${name}`, import.meta.url).href;
