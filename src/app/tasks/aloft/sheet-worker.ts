import { version } from "../../../../package.json";
import { isolationSheet } from "../../../export/isolation/isolation-sheet.ts";
import type { Units } from "../../../rf/units.ts";
import type { Site } from "../../../site/site.ts";
import type { Work } from "../../../site/work.ts";
import { serve } from "../../shared/worker/channel.ts";
import { loadFonts } from "../../shared/worker/fonts.ts";

const api = {
  make: async (site: Site, work: Work & { name: string }, units: Units) =>
    isolationSheet(site, work, { fonts: await loadFonts(), units, version, date: new Date() }),
};
export type SheetApi = typeof api;

serve(api);
