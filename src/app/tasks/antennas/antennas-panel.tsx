import { Download, Plus, Table } from "lucide-react";
import { lazy } from "react";
import { notifyError } from "../../shared/state/notices.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useView } from "../../shared/state/view-store.ts";
import { DialogButton } from "../../shared/ui/dialog-button.tsx";
import { AntennaEditor } from "./antenna-editor.tsx";
import { AntennaList } from "./antenna-list.tsx";
import { usePlacing } from "./placing.ts";
import "./antennas.css";

const AddAntennaDialog = lazy(() => import("./add-antenna-dialog.tsx"));
const ScheduleDialog = lazy(() => import("../../shared/schedule/schedule-dialog.tsx"));

const exportCsv = () =>
  import("./save-schedule.ts").then(
    ({ saveSchedule }) => saveSchedule(),
    (error: unknown) => notifyError("The antennas were not exported", error),
  );

export function AntennasPanel() {
  const { antennas } = useSite();
  const selectedId = useView((view) => view.selectedAntennaId);
  const selected = antennas.find(({ id }) => id === selectedId);
  const placing = usePlacing(selected);
  return (
    <>
      <div className="row">
        <h2 className="grow">Antennas</h2>
        <DialogButton dialog={(onClose) => <AddAntennaDialog onClose={onClose} />}>
          <Plus /> Add antenna
        </DialogButton>
      </div>
      <AntennaList antennas={antennas} selected={selected} />
      <div className="row">
        <DialogButton
          className={antennas.length === 0 ? "primary" : "quiet"}
          dialog={(onClose) => <ScheduleDialog onClose={onClose} />}
        >
          <Table /> Import a schedule
        </DialogButton>
        {antennas.length > 0 && (
          <button type="button" className="quiet" onClick={exportCsv}>
            <Download /> Export CSV
          </button>
        )}
      </div>
      {selected ? (
        <AntennaEditor key={selected.id} antenna={selected} placing={placing} />
      ) : (
        <p className="hint">
          {antennas.length > 0
            ? "Choose an antenna to aim, move or change it."
            : "This ship has no antennas yet. Add them one by one, or bring in your list from a spreadsheet."}
        </p>
      )}
    </>
  );
}
