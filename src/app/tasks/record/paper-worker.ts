import { version } from "../../../../package.json";
import { fingerprintOf } from "../../../export/pack.ts";
import { writeComparison } from "../../../export/record/comparison-page.ts";
import { writeWorkOrder } from "../../../export/record/work-order.ts";
import type { LayoutSummary } from "../../../record/compare.ts";
import type { Units } from "../../../rf/units.ts";
import type { Site } from "../../../site/site.ts";
import { serve } from "../../shared/worker/channel.ts";
import { loadFonts } from "../../shared/worker/fonts.ts";

const stamp = () => ({ version, date: new Date() });

const api = {
  workOrder: async (site: Site, { assessment, plan }: LayoutSummary, units: Units) =>
    writeWorkOrder(
      { site, assessment, plan, units, fingerprint: fingerprintOf(site), ...stamp() },
      await loadFonts(),
    ),
  comparison: async (input: Omit<Parameters<typeof writeComparison>[0], "version" | "date">) =>
    writeComparison({ ...input, ...stamp() }, await loadFonts()),
};
export type PaperApi = typeof api;

serve(api);
