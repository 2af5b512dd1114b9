import { Copy, Download, Package } from "lucide-react";
import { useState } from "react";
import { counted } from "../../../exposure/describe.ts";
import { useAutosave } from "../../shared/library/autosave.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { ApplyDialog } from "./apply-dialog.tsx";
import { saveSiteFiles, type Chosen } from "./chosen-vessels.ts";
import { PacksDialog } from "./packs-dialog.tsx";

interface Props {
  all: Chosen[];
  chosen: Chosen[];
  /** Stored vessels may have changed. */
  onChanged(): void;
}

/** What can be done to the ticked vessels. */
export function ChosenActions({ all, chosen, onChanged }: Props) {
  const { vesselId } = useAutosave();
  const { name } = useSite();
  // A dialog keeps the vessels that it was opened for.
  const [dialog, setDialog] = useState<{ kind: "apply" | "packs"; vessels: Chosen[] }>();
  const notOpen = ({ id }: Chosen) => id !== vesselId;
  const sisters = chosen.filter(notOpen);
  function close() {
    setDialog(undefined);
    onChanged();
  }
  return (
    <section className="stack" aria-label="Chosen ships">
      <h3>
        {chosen.length > 0
          ? `${counted(chosen.length, "ship")} chosen`
          : "Tick ships in the table to choose them"}
      </h3>
      <button disabled={sisters.length === 0} onClick={() => setDialog({ kind: "apply", vessels: sisters })}>
        <Copy /> Apply the open ship's change
      </button>
      <button disabled={chosen.length === 0} onClick={() => setDialog({ kind: "packs", vessels: chosen })}>
        <Package /> Make their packs
      </button>
      <button
        disabled={chosen.length === 0}
        onClick={() => saveSiteFiles(chosen).catch((error) => notifyError("The files were not saved", error))}
      >
        <Download /> Save their site files
      </button>
      <p className="hint">
        Make a change on one ship, then apply it to her sisters. The open ship is {name || "unnamed"}.
      </p>
      {dialog?.kind === "apply" && (
        <ApplyDialog sisters={dialog.vessels} others={all.filter(notOpen)} onClose={close} />
      )}
      {dialog?.kind === "packs" && <PacksDialog vessels={dialog.vessels} onClose={close} />}
    </section>
  );
}
