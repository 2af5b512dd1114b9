import { FolderOpen } from "lucide-react";
import { useState } from "react";
import { areaOf } from "../../../../geometry/polygon.ts";
import { describeLeftOut, describeSize } from "../../../../import/mesh/describe-import.ts";
import { MAX_MODEL_BYTES } from "../../../../import/mesh/mesh-builder.ts";
import { formatArea } from "../../../../rf/units.ts";
import { blankSite } from "../../../../site/blank-site.ts";
import { withGuesses } from "../../../../site/guesses.ts";
import { MAX_TRIANGLES } from "../../../../site/mesh-text.ts";
import { parseSite } from "../../../../site/read-site.ts";
import { notify, notifyError } from "../../../shared/state/notices.ts";
import { openSite, useSite } from "../../../shared/state/site-store.ts";
import { setView, useUnits } from "../../../shared/state/view-store.ts";
import { Tick } from "../../../shared/ui/choices.tsx";
import { Dialog } from "../../../shared/ui/dialog.tsx";
import { FileButton } from "../../../shared/ui/files.tsx";
import { focusRefusedField } from "../../../shared/ui/refused-field.ts";
import { FrameFields } from "./frame-fields.tsx";
import type { Preview } from "./import-worker.ts";
import { ShipPreview } from "./ship-preview.tsx";
import { useImport } from "./use-import.ts";
import { Alert } from "../../../shared/ui/alert.tsx";
import "./model.css";

function Findings({ ship }: { ship: Preview }) {
  const units = useUnits();
  const { decks } = ship.vessel;
  return (
    <>
      <p>
        <strong>{describeSize(ship.box, units)}.</strong>
        <br />
        {decks.length} {decks.length === 1 ? "deck" : "decks"} found, {formatArea(areaOf(decks), units)} in
        all.
      </p>
      {describeLeftOut(ship.leftOut, units).map((sentence) => (
        <p key={sentence} className="hint">
          {sentence}
        </p>
      ))}
    </>
  );
}

export default function ModelDialog({ onClose }: { onClose(): void }) {
  const open = useSite();
  const { job, progress, attempt, error, choose, run, cancel } = useImport();
  const [keepAntennas, setKeepAntennas] = useState(false);
  const ship = attempt?.ship;

  function create({ vessel, model }: Preview) {
    if (focusRefusedField("dialog[open]")) return;
    try {
      const blank = blankSite(model.name.replace(/\.\w+$/, ""));
      // The antennas bring their assumptions with them, or a stricter check would be relaxed unseen.
      const { motion, marginDb, personHeightM, standard } = keepAntennas ? open : blank;
      // Nothing says that the model shares the old ship's origin.
      const antennas = keepAntennas ? open.antennas.map((each) => withGuesses(each, ["position"])) : [];
      openSite(parseSite({ ...blank, vessel, model, antennas, motion, marginDb, personHeightM, standard }));
      setView(({ webglFailed }) => ({
        task: "antennas",
        projection: webglFailed ? "drawing" : "perspective",
      }));
      const kept = keepAntennas
        ? " The antennas' positions and the settings under Check were copied. Make sure that they suit this ship."
        : "";
      notify({
        kind: "warning",
        text: `Check the decks against the ship: they are green, and a click lets you name one. Under Decks, draw any that is missing.${kept}`,
      });
    } catch (fault) {
      notifyError(model.name, fault);
    }
    onClose();
  }

  return (
    <Dialog title="From a 3D file" wide={!!attempt} onClose={onClose}>
      {!job && (
        <p className="hint">
          GLB, glTF, OBJ or STL, up to {MAX_MODEL_BYTES / 1e6} MB and {MAX_TRIANGLES / 1e6} million triangles.
          Choose a glTF file together with its .bin file. Textures are not needed, and nothing leaves this
          computer.
        </p>
      )}
      <div className="row">
        <FileButton
          className={job ? undefined : "primary"}
          accept=".glb,.gltf,.bin,.obj,.stl"
          multiple
          onFiles={choose}
        >
          <FolderOpen /> Choose a 3D file
        </FileButton>
        <span className="grow model-file">{job?.file.name}</span>
      </div>
      {progress && (
        <div className="row">
          <label className="field grow">
            <span>{progress.doing}…</span>
            <progress value={progress.share} />
          </label>
          <button onClick={cancel}>Cancel</button>
        </div>
      )}
      <Alert look="callout error model-file">{error}</Alert>
      {job && attempt && (
        <div className="model-import">
          <div className="model-preview stack" aria-busy={!!progress}>
            {ship ? <ShipPreview ship={ship} /> : <Alert>{attempt.fault}</Alert>}
          </div>
          <div className="stack">
            <FrameFields attempt={attempt} given={job.given} onChange={(given) => run({ ...job, given })} />
            {Object.values(attempt.doubts).map((doubt) => (
              <p key={doubt} className="callout warning">
                {doubt}
              </p>
            ))}
            {ship && <Findings ship={ship} />}
            {open.antennas.length > 0 && (
              <Tick label="Copy the open ship's antennas" checked={keepAntennas} onChange={setKeepAntennas} />
            )}
            <button className="primary" disabled={!ship || !!progress} onClick={() => ship && create(ship)}>
              Create the ship
            </button>
          </div>
        </div>
      )}
    </Dialog>
  );
}
