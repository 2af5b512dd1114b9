import { fleetRowOf } from "../../../fleet/fleet-row.ts";
import { loadVessel } from "../../shared/library/vessel-db.ts";
import { serve } from "../../shared/worker/channel.ts";

const api = { check: async (id: string) => fleetRowOf((await loadVessel(id)).site) };
export type FleetApi = typeof api;

serve(api);
