import { version } from "../../../../package.json";
import { writeCommissioning } from "../../../export/commissioning/write-commissioning.ts";
import { fingerprintOf } from "../../../export/pack.ts";
import { planMarking } from "../../../marking/marking-plan.ts";
import { review } from "../../../review/review.ts";
import type { Units } from "../../../rf/units.ts";
import { joinRestrictedDecks } from "../../../site/join-restricted.ts";
import type { Site } from "../../../site/site.ts";
import { serve } from "../../shared/worker/channel.ts";
import { loadFonts } from "../../shared/worker/fonts.ts";

/** The pack's commissioning.pdf, without the rest of the pack. */
async function make(given: Site, units: Units) {
  const site = joinRestrictedDecks(given);
  const assessment = review(site);
  const stamp = { version, date: new Date(), fingerprint: fingerprintOf(given) };
  const plan = planMarking(site, assessment);
  return writeCommissioning({ site, assessment, plan, units, ...stamp }, await loadFonts());
}

export type SheetApi = { make: typeof make };

serve({ make });
