import { zipSync } from "fflate";
import { version } from "../../../../../package.json";
import { makePack, type Pack } from "../../../../export/pack.ts";
import type { Issue } from "../../../../record/issue.ts";
import type { Units } from "../../../../rf/units.ts";
import type { Site } from "../../../../site/site.ts";
import { serve } from "../../../shared/worker/channel.ts";
import { loadFonts } from "../../../shared/worker/fonts.ts";

export type ZippedPack = Pack & { zip: Uint8Array };

export type IssueAnswers = Omit<Issue, "date">;

async function make(site: Site, units: Units, issue?: IssueAnswers): Promise<ZippedPack> {
  const pack = await makePack(site, { fonts: await loadFonts(), units, version, date: new Date(), issue });
  return { ...pack, zip: zipSync(Object.fromEntries(pack.files.map(({ name, bytes }) => [name, bytes]))) };
}

export type PackApi = { make: typeof make };

serve({ make });
