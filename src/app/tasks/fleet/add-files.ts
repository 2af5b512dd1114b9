import type { FleetRow } from "../../../fleet/fleet-row.ts";
import { unreadableRow } from "../../../fleet/fleet-table.ts";
import { counted } from "../../../exposure/describe.ts";
import { reasonFor } from "./chosen-vessels.ts";
import { findVessel, storeVessel } from "../../shared/library/vessel-db.ts";
import { readSiteFile } from "../../shared/library/site-files.ts";
import { notify } from "../../shared/state/notices.ts";

/** Adds site files to the user's vessels without opening them, and returns a row for each that was refused. */
export async function addFiles(files: File[], onProgress: (share: number) => void): Promise<FleetRow[]> {
  const refused: FleetRow[] = [];
  let known = 0;
  for (const [i, file] of files.entries()) {
    onProgress(i / files.length);
    try {
      const site = await readSiteFile(file);
      if (await findVessel(site)) known++;
      else await storeVessel(site);
    } catch (error) {
      refused.push({ file: file.name, ...unreadableRow(file.name, reasonFor(error)) });
    }
  }
  const parts = [
    `Added ${counted(files.length - known - refused.length, "vessel")}.`,
    known > 0 && `${counted(known, "was", "were")} already in your list.`,
    refused.length > 0 && `${counted(refused.length, "file")} could not be added.`,
  ];
  notify({ kind: "done", text: parts.filter(Boolean).join(" ") });
  return refused;
}
