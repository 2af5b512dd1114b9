import { describeRuling, WHO_NAMES } from "../../../aloft/describe.ts";
import { antennasOfBoth } from "../../../site/planned.ts";
import { transmits } from "../../../site/roles.ts";
import { nameOf } from "../../../site/site.ts";
import { useEnglish } from "../../shared/language/use-english.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { Alert } from "../../shared/ui/alert.tsx";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { SheetButton } from "./sheet-button.tsx";
import { useAloftJob } from "./use-aloft-job.ts";

/** The saved places against the transmitters. */
export function PlacesDialog({ onClose }: { onClose(): void }) {
  const present = useSite();
  const english = useEnglish();
  const [antennas, { workPlaces }] = [antennasOfBoth(present), present];
  const job = useAloftJob(workPlaces, (api, site, places) =>
    api.placesTable({ ...site, workPlaces: places }),
  );
  const rows = job.result;
  return (
    <Dialog title="What to isolate for each saved place" wide onClose={onClose}>
      <JobProgress job={job} label="Working out the table" />
      {rows?.map(({ place, fault }) => (
        <Alert key={place.id}>{fault && `${nameOf(place)}: ${fault}`}</Alert>
      ))}
      {rows && (
        <table className="places-table">
          <thead>
            <tr>
              <th scope="col">Transmitter</th>
              {rows.map(({ place }) => (
                <th key={place.id} scope="col">
                  {nameOf(place)}
                  {place.who === "worker" && <p className="hint">{english(WHO_NAMES.worker)}</p>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {antennas.map((antenna, i) => {
              const rulings = rows.map(({ isolation }) => isolation?.antennas[i]);
              if (!transmits(antenna) && !rulings.some((ruling) => ruling?.reason)) return null;
              return (
                <tr key={antenna.id}>
                  <th scope="row">
                    {nameOf(antenna)}
                    <p className="hint">{antenna.switchedAt}</p>
                  </th>
                  {rulings.map((ruling, column) => (
                    <td
                      key={rows[column]!.place.id}
                      className={ruling && !ruling.reason ? "hint" : "bad"}
                      title={ruling && english(describeRuling(ruling))}
                    >
                      {!ruling ? "No answer" : ruling.reason ? "Isolate" : "Stays on"}
                    </td>
                  ))}
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
      {rows && <SheetButton />}
    </Dialog>
  );
}
