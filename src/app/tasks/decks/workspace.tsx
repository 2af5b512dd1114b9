import { Box, FlipVertical2, Trash2 } from "lucide-react";
import { nameOf } from "../../../site/site.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Segmented, Select, Tick } from "../../shared/ui/choices.tsx";
import { deleteCorner, discardDraft, finishByMirror, finishDraft } from "./drafting.ts";
import { EditorPlan } from "./editor-plan.tsx";
import { setEditor, useEditor, useSelected } from "./editor-store.ts";
import { Alert } from "../../shared/ui/alert.tsx";
import { useKeyDown } from "../../shared/ui/use-key-down.ts";

/** Escape never drops a tracing. While one is under way, undo takes back its last corner. */
function onKey(event: KeyboardEvent): void {
  const target = event.target as Element;
  if (target.matches("input[type=text], textarea, select") || document.querySelector("dialog[open]")) return;
  const { draft, corner } = useEditor.getState();
  const last =
    draft && draft.kind !== "change" && draft.corners.length > 0 ? draft.corners.length - 1 : undefined;
  const undoing = (event.ctrlKey || event.metaKey) && event.key === "z";
  const index = undoing ? last : (corner ?? last);
  if (event.key === "Escape") setEditor({ liningUp: undefined, corner: undefined });
  else if (event.key === "Enter" && !target.closest("button, summary, a")) finishDraft();
  else if (undoing && draft?.kind === "change") discardDraft();
  else if ((undoing || event.key === "Delete" || event.key === "Backspace") && index !== undefined)
    deleteCorner(index);
  else return;
  if (event.key === "Escape") return;
  event.preventDefault();
  event.stopPropagation();
}

function useInstruction(): string {
  const { draft, liningUp, rectangle } = useEditor();
  const { deck, structure } = useSelected();
  const shape = structure ?? deck;
  if (liningUp?.by === "centreline")
    return "Find this deck on the sheet and click its centreline. The sheet slides across to bring it onto the ship.";
  if (liningUp?.from) return "Now click where that point belongs on the ship's outline.";
  if (liningUp)
    return "Click a point in this deck's view that you can also find on the traced ship, such as the stern or a mast.";
  if (draft?.kind === "change")
    return "This change is not applied: the check still uses the last good outline.";
  if (draft?.fault?.at)
    return "Your tracing is kept. Drag or delete a corner so that no edges cross, then Finish.";
  if (draft && rectangle && draft.corners.length < 2)
    return `Click two opposite corners of the ${draft.kind}.`;
  if (draft)
    return `Click each corner of the ${draft.kind} in turn, then Finish. If it is symmetric, trace one side only, then Mirror and finish.`;
  return shape
    ? `${nameOf(shape)}: drag a corner to move it, a + to add one, or the arrows to move it all. Antennas can be dragged too.`
    : "Add a deck, or choose one to change it.";
}

function Tools() {
  const { draft, liningUp, rectangle, corner } = useEditor();
  const { deck, ring } = useSelected();
  const { drawings } = useSite();
  if (liningUp) {
    return (
      <>
        <Segmented
          label="Line up by"
          value={liningUp.by}
          options={{ centreline: "By centreline", point: "By a matching point" }}
          onChange={(by) => setEditor({ liningUp: { by } })}
        />
        <button onClick={() => setEditor({ liningUp: undefined })}>Leave the sheet as it is</button>
      </>
    );
  }
  const count = (draft?.corners ?? ring ?? []).length;
  const tracing = draft && draft.kind !== "change";
  const toDelete = corner ?? (tracing ? count - 1 : -1);
  return (
    <>
      {tracing && (
        <>
          <Segmented
            label="Shape"
            value={rectangle ? "rectangle" : "corners"}
            options={{ corners: "Any shape", rectangle: "Rectangle" }}
            onChange={(shape) => setEditor({ rectangle: shape === "rectangle" })}
          />
          <button className="primary" disabled={count < 3} onClick={finishDraft}>
            Finish
          </button>
          <button disabled={count < 2} onClick={finishByMirror}>
            <FlipVertical2 /> Mirror and finish
          </button>
        </>
      )}
      {(draft || ring) && (
        <button
          disabled={toDelete < 0 || toDelete >= count || (!tracing && count <= 3)}
          onClick={() => deleteCorner(toDelete)}
        >
          <Trash2 /> Delete corner
        </button>
      )}
      {drawings?.[0] && (deck || draft?.kind === "deck") && (
        <button onClick={() => setEditor({ liningUp: { by: "centreline" } })}>Line up the sheet</button>
      )}
      {draft && <button onClick={discardDraft}>Discard</button>}
    </>
  );
}

/** The plan editor, over the stage. */
export function Workspace() {
  const { snapping, gridStep, draft } = useEditor();
  const { length } = useUnits();
  const instruction = useInstruction();
  useKeyDown(onKey, { capture: true });
  return (
    <section className="workspace editor" aria-label="Plan editor">
      <div className="row editor-tools">
        <Tools />
        <div className="row editor-settings">
          <Tick label="Snap" checked={snapping} onChange={(on) => setEditor({ snapping: on })} />
          <Select
            bare
            label="Grid"
            value={String(gridStep)}
            options={["0.1", "0.5", "1"].map((step) => [step, `${step} ${length} grid`] as const)}
            onChange={(step) => setEditor({ gridStep: Number(step) })}
          />
          <button onClick={() => setEditor({ show3d: true })}>
            <Box /> View the ship
          </button>
        </div>
      </div>
      <output className="editor-instruction">{instruction}</output>
      <div className="editor-body">
        <EditorPlan />
        <Alert>{draft?.fault?.text}</Alert>
      </div>
    </section>
  );
}
