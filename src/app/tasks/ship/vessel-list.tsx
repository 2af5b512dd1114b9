import { Trash2 } from "lucide-react";
import { useState } from "react";
import { openSample, SAMPLES } from "../../shared/library/samples.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { useAutosave } from "../../shared/library/autosave.ts";
import { openVessel } from "../../shared/library/open-vessel.ts";
import { tellApart } from "../../shared/library/tell-apart.ts";
import { useVessels } from "../../shared/library/use-vessels.ts";
import { deleteVessel, type StoredVessel } from "../../shared/library/vessel-db.ts";

export function VesselList() {
  const { vesselId } = useAutosave();
  const { vessels = [], refresh } = useVessels();
  const [toDelete, setToDelete] = useState<StoredVessel>();

  async function remove({ id }: StoredVessel) {
    setToDelete(undefined);
    await deleteVessel(id);
    if (id === vesselId) await openSample(SAMPLES[0]!);
    refresh();
  }

  if (vessels === "unavailable")
    return (
      <p className="callout warning">
        This browser stores nothing for this page. Use Save to keep your work as a file.
      </p>
    );
  return (
    <>
      <ul className="list" aria-label="My vessels">
        {vessels.map((stored) => (
          <li key={stored.id} className="row">
            <button
              className="item grow"
              aria-pressed={stored.id === vesselId}
              onClick={() => stored.id === vesselId || openVessel(stored.id)}
            >
              <strong>{tellApart(stored, vessels).name}</strong>
              <span className="hint">{tellApart(stored, vessels).details}</span>
            </button>
            <IconButton
              icon={Trash2}
              label={`Delete ${tellApart(stored, vessels).name}`}
              onClick={() => setToDelete(stored)}
            />
          </li>
        ))}
      </ul>
      <p className="hint">
        Every ship you start, open or change is kept here, in this browser only. Save makes a file to back up
        or send.
      </p>
      {toDelete && (
        <Dialog title={`Delete ${tellApart(toDelete, vessels).name}?`} onClose={() => setToDelete(undefined)}>
          <p>It is removed from this browser permanently. Site files that you have saved are not touched.</p>
          <div className="row">
            <button onClick={() => setToDelete(undefined)}>Keep it</button>
            <button
              className="primary"
              onClick={() => remove(toDelete).catch((error) => notifyError("It was not deleted", error))}
            >
              Delete
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
