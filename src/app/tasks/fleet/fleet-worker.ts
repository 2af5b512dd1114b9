import { fleetRowOf } from "../../../fleet/fleet-row.ts";
import { leadChange, type LeadChange } from "../../../record/sisters-change.ts";
import { applyAndCheck } from "../../../record/sisters.ts";
import type { Units } from "../../../rf/units.ts";
import { joinRestrictedDecks } from "../../../site/join-restricted.ts";
import { asFitted } from "../../../site/planned.ts";
import { restoreRevision, stateOf } from "../../../site/revisions.ts";
import type { Site } from "../../../site/site.ts";
import { loadVessel } from "../../shared/library/vessel-db.ts";
import { serve } from "../../shared/worker/channel.ts";

/** Where the open ship's earlier state comes from. */
export type Source = { planned: true } | { revision: string } | { vesselId: string } | { file: Site };

async function stateBefore(site: Site, source: Source): Promise<Site> {
  if ("planned" in source) return stateOf(asFitted(site));
  if ("revision" in source)
    return restoreRevision(
      site,
      site.revisions!.find(({ id }) => id === source.revision)!,
    ).state;
  return stateOf(
    joinRestrictedDecks("file" in source ? source.file : (await loadVessel(source.vesselId)).site),
  );
}

const api = {
  check: async (id: string) => fleetRowOf((await loadVessel(id)).site),
  change: async (site: Site, source: Source, units: Units) =>
    leadChange({ before: await stateBefore(site, source), after: stateOf(site) }, units),
  async preview(lead: LeadChange, id: string, units: Units) {
    const { site, revision } = await loadVessel(id);
    const { site: _, ...outcome } = applyAndCheck(lead, site, units);
    return { ...outcome, revision };
  },
};
export type FleetApi = typeof api;

serve(api);
