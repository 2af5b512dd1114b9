import type { Remote } from "comlink";
import type { FleetRow } from "../../../fleet/fleet-row.ts";
import { unreadableRow, withReplaced } from "../../../fleet/fleet-table.ts";
import { messageOf } from "../../../input/input-error.ts";
import { tellApart } from "../../shared/library/tell-apart.ts";
import { useVessels } from "../../shared/library/use-vessels.ts";
import type { StoredVessel } from "../../shared/library/vessel-db.ts";
import type { OnProgress } from "../../shared/worker/client.ts";
import { useJob } from "../../shared/worker/use-job.ts";
import type { FleetApi } from "./fleet-worker.ts";

/** `id` is the vessel's place in the user's list; a file that was refused has none. */
export type VesselRow = FleetRow & { id?: string; title?: ReturnType<typeof tellApart> };

/** Only a vessel that has changed is checked again, so a cancelled check resumes where it stopped. */
const checked = new Map<string, { revision: number; row: FleetRow }>();

export const titleOf = ({ title, name }: VesselRow): string => title?.name ?? (name || "Unnamed ship");

export const startWorker = () =>
  new Worker(new URL("./fleet-worker.ts", import.meta.url), { type: "module" });

async function checkAll(api: Remote<FleetApi>, vessels: StoredVessel[], onProgress: OnProgress) {
  const rows: VesselRow[] = [];
  for (const vessel of vessels) {
    const { id, revision, site } = vessel;
    try {
      if (checked.get(id)?.revision !== revision) checked.set(id, { revision, row: await api.check(id) });
      rows.push({ id, title: tellApart(vessel, vessels), ...checked.get(id)!.row });
    } catch (error) {
      rows.push(unreadableRow(site.name, messageOf(error)));
    }
    onProgress(rows.length / vessels.length);
  }
  return withReplaced(rows);
}

/** The user's vessels and their check. */
export function useFleet() {
  const { vessels, refresh } = useVessels();
  const job = useJob(
    startWorker,
    Array.isArray(vessels) && vessels.length > 0 ? vessels : undefined,
    checkAll,
  );
  return { vessels, job, refresh };
}
