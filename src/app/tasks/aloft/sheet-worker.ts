import { version } from "../../../../package.json";
import { bridgeTable } from "../../../export/isolation/bridge-table.ts";
import { isolationSheet } from "../../../export/isolation/isolation-sheet.ts";
import type { Units } from "../../../rf/units.ts";
import type { Site } from "../../../site/site.ts";
import type { Work } from "../../../site/work.ts";
import { serve } from "../../shared/worker/channel.ts";
import { loadFonts } from "../../shared/worker/fonts.ts";

const optionsFor = async (units: Units) => ({ fonts: await loadFonts(), units, version, date: new Date() });

const api = {
  make: async (site: Site, work: Work & { name: string }, units: Units) =>
    isolationSheet(site, work, await optionsFor(units)),
  table: async (site: Site, units: Units) => bridgeTable(site, await optionsFor(units)),
};
export type SheetApi = typeof api;

serve(api);
