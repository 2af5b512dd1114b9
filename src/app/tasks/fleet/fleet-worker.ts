import { expose } from "comlink";
import { fleetRowOf } from "../../../fleet/fleet-row.ts";
import { loadVessel } from "../../shared/library/vessel-db.ts";

const api = { check: async (id: string) => fleetRowOf((await loadVessel(id)).site) };
export type FleetApi = typeof api;

expose(api);
