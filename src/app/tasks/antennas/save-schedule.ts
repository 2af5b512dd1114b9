import { scheduleCsv } from "../../../export/schedule-csv.ts";
import { safeFileName } from "../../../site/write-site.ts";
import { currentSite } from "../../shared/state/site-store.ts";
import { download } from "../../shared/ui/download.ts";

export function saveSchedule(): void {
  const { name, antennas } = currentSite();
  download(`${safeFileName(name)}-antennas.csv`, new Blob([scheduleCsv(antennas)], { type: "text/csv" }));
}
