import { commissioningPoints } from "../../../../fixes/commissioning-points.ts";
import { joinRestrictedDecks } from "../../../../site/join-restricted.ts";
import type { Site } from "../../../../site/site.ts";
import { serve } from "../../../shared/worker/channel.ts";

const api = { points: (site: Site) => commissioningPoints(joinRestrictedDecks(site)) };
export type CommissioningApi = typeof api;

serve(api);
