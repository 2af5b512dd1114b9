import { Plus, Trash2 } from "lucide-react";
import { useState } from "react";
import { sheetToShip, slidPin } from "../../../geometry/sheet.ts";
import { fitToMarks, recalibrate, removeDrawing } from "../../../site/drawing-edits.ts";
import type { Drawing } from "../../../site/drawing.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { Select, Tick } from "../../shared/ui/choices.tsx";
import { DialogButton } from "../../shared/ui/dialog-button.tsx";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { LengthField } from "../../shared/ui/number-field.tsx";
import { Calibration } from "./calibration.tsx";
import { showView } from "./drafting.ts";
import DrawingDialog from "./drawing-dialog.tsx";
import { setEditor, sheetShown, useEditor, useSelected } from "./editor-store.ts";
import { taken } from "./taken.ts";
import { Alert } from "../../shared/ui/alert.tsx";

function ScaleDialog({ drawing, onClose }: { drawing: Drawing; onClose(): void }) {
  const { vessel } = useSite();
  // Resizing is likely to be wanted only where every deck was traced from this sheet.
  const [resizing, setResizing] = useState(
    vessel.decks.length > 0 && drawing.decks.length === vessel.decks.length,
  );
  // Heights that were read from the side view have the old scale in them. Typed ones do not.
  const [withHeights, setWithHeights] = useState(!!drawing.sideView);
  const [fault, setFault] = useState<string>();
  function finish(marks: Drawing["marks"]) {
    const refusal = edit((site) =>
      recalibrate(resizing ? fitToMarks(site, drawing.marks, marks, withHeights) : site, drawing.id, marks),
    );
    if (refusal) setFault(refusal.message);
    else onClose();
  }
  return (
    <Dialog title="Set the scale again" wide onClose={onClose}>
      <Alert>{fault}</Alert>
      <Calibration sheet={drawing} initial={drawing.marks} action="Use this scale" onDone={finish}>
        <Tick
          label="Resize and move the ship, with all that is on it, to match"
          checked={resizing}
          onChange={setResizing}
        />
        {resizing && drawing.sideView && (
          <Tick
            label="Resize the heights too. Clear this if you typed them."
            checked={withHeights}
            onChange={setWithHeights}
          />
        )}
      </Calibration>
    </Dialog>
  );
}

export function DrawingsSection() {
  const site = useSite();
  const state = useEditor();
  const { deck } = useSelected();
  const sheet = sheetShown(site, deck, state);
  const drawings = site.drawings ?? [];
  const slid =
    sheet &&
    sheetToShip(sheet.placement, sheet.drawing.marks[0].px).map(
      (metres, axis) => +(metres - sheet.placement.at[axis]!).toFixed(3) + 0,
    );
  return (
    <>
      {sheet && (
        <div className="fields">
          <Select
            label="Drawing shown"
            value={sheet.drawing.id}
            options={drawings.map(({ id, name }) => [id, name] as const)}
            onChange={(drawingId) =>
              showView({ drawingId, px: drawings.find(({ id }) => id === drawingId)!.marks[0].px })
            }
          />
          <label className="field">
            <span>Opacity</span>
            <input
              type="range"
              min={0}
              max={1}
              step={0.05}
              value={state.opacity}
              onChange={(event) => setEditor({ opacity: event.target.valueAsNumber })}
            />
          </label>
          {(deck || state.draft?.kind === "deck") &&
            ["Sheet slid forward", "Sheet slid to port"].map((label, axis) => (
              <LengthField
                key={label}
                label={label}
                value={slid![axis]}
                onCommit={(metres) =>
                  taken(() =>
                    showView({
                      ...sheet.view,
                      px: slidPin(
                        sheet.placement,
                        [0, 0],
                        axis === 0 ? [metres - slid![0]!, 0] : [0, metres - slid![1]!],
                      ),
                    }),
                  )
                }
              />
            ))}
        </div>
      )}
      <div className="row">
        <DialogButton dialog={(onClose) => <DrawingDialog ontoOpenShip onClose={onClose} />}>
          <Plus /> Add a drawing
        </DialogButton>
        {sheet && (
          <>
            <DialogButton dialog={(onClose) => <ScaleDialog drawing={sheet.drawing} onClose={onClose} />}>
              Set the scale
            </DialogButton>
            <IconButton
              icon={Trash2}
              label="Remove this drawing"
              onClick={() => edit((current) => removeDrawing(current, sheet.drawing.id))}
            />
          </>
        )}
      </div>
    </>
  );
}
