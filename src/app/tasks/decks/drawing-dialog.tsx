import { FolderOpen } from "lucide-react";
import type { Vec2 } from "../../../geometry/frame.ts";
import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../../input/input-error.ts";
import { blankSite } from "../../../site/blank-site.ts";
import { addDrawing } from "../../../site/drawing-edits.ts";
import type { Drawing } from "../../../site/drawing.ts";
import { freeId } from "../../../site/edits.ts";
import { parseSite } from "../../../site/read-site.ts";
import { currentSite, edit, openSite } from "../../shared/state/site-store.ts";
import { setView } from "../../shared/state/view-store.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { FileButton } from "../../shared/ui/files.tsx";
import { Calibration } from "./calibration.tsx";
import { setEditor, useEditor } from "./editor-store.ts";
import { MAX_FILE_BYTES, MAX_PIXELS, openSheet } from "./open-sheet.ts";
import type { SheetFile, SheetPage } from "./sheet-image.ts";
import { Alert } from "../../shared/ui/alert.tsx";

interface Loaded extends SheetPage {
  name: string;
  file: SheetFile;
  page: number;
}

/** Loads a drawing and sets its scale. The site is not touched until the last step. */
export default function DrawingDialog({
  onClose,
  ontoOpenShip = false,
}: {
  onClose(): void;
  ontoOpenShip?: boolean;
}) {
  const [loaded, setLoaded] = useState<Loaded>();
  const [progress, setProgress] = useState<{ share: number; doing: string }>();
  const running = useRef<AbortController>(undefined);
  const [fault, setFault] = useState<string>();
  const [target, setTarget] = useState(ontoOpenShip ? "open" : "new");
  const openFile = loaded?.file;
  useEffect(() => () => openFile?.close(), [openFile]);
  useEffect(() => () => running.current?.abort(), []);

  function cancel() {
    running.current?.abort();
    setProgress(undefined);
  }

  async function load(name: string, source: File | SheetFile, page: number) {
    running.current?.abort();
    const { signal } = (running.current = new AbortController());
    const onProgress = (share: number, doing = "Reading the drawing") => {
      if (!signal.aborted) setProgress({ share, doing });
    };
    onProgress(0);
    setFault(undefined);
    let file: SheetFile | undefined;
    try {
      file = source instanceof File ? await openSheet(source, { signal, onProgress }) : source;
      setLoaded({ name, file, page, ...(await file.render(page, { signal, onProgress })) });
    } catch (error) {
      if (file !== openFile) file?.close();
      if (!signal.aborted) setFault(`${name}: ${messageOf(error)}`);
    }
    if (!signal.aborted) setProgress(undefined);
  }

  function finish({ name, file, page, sheet }: Loaded, marks: Drawing["marks"], startAt?: Vec2) {
    const stem = name.replace(/\.\w+$/, "").slice(0, 180);
    const id = freeId("drawing", target === "open" ? (currentSite().drawings ?? []) : []);
    const drawing = { id, name: file.pages > 1 ? `${stem}, page ${page}` : stem, ...sheet, marks, decks: [] };
    try {
      if (target === "new") openSite(parseSite(addDrawing(blankSite(stem), drawing)));
      const refusal = target === "open" && edit((site) => addDrawing(site, drawing));
      if (refusal) throw refusal;
    } catch (error) {
      setFault(messageOf(error));
      return;
    }
    setEditor({ drawingId: id, show3d: false });
    if (!useEditor.getState().draft) setEditor({ selection: undefined });
    if (!useEditor.getState().draft && currentSite().vessel.decks.length === 0)
      setEditor({ taking: { startAt } });
    setView({ task: "decks" });
    onClose();
  }

  return (
    <Dialog title="From a drawing" wide={loaded !== undefined} onClose={onClose}>
      {!loaded && (
        <>
          <p>
            Choose the general arrangement, with the decks seen from above. You will click the main deck and
            give its length. Then you click each other deck, and its line on the side view.
          </p>
          <p className="hint">
            PDF, DWG, DXF, PNG or JPEG, up to {MAX_FILE_BYTES / 1e6} MB and {MAX_PIXELS / 1e6} million pixels.
            It stays on this computer.
          </p>
        </>
      )}
      <div className="row">
        <FileButton
          accept=".pdf,.dwg,.dxf,.png,.jpg,.jpeg"
          className={loaded ? undefined : "primary"}
          disabled={progress !== undefined}
          onFiles={([file]) => load(file.name, file, 1)}
        >
          <FolderOpen /> {loaded ? "Choose another drawing" : "Choose a drawing"}
        </FileButton>
        {loaded && loaded.file.pages > 1 && (
          <Select
            bare
            label="Page"
            value={String(loaded.page)}
            options={Array.from(
              { length: loaded.file.pages },
              (_, i) =>
                [
                  String(i + 1),
                  loaded.file.pageNames?.[i] ?? `Page ${i + 1} of ${loaded.file.pages}`,
                ] as const,
            )}
            onChange={(page) => progress || load(loaded.name, loaded.file, Number(page))}
          />
        )}
        <output className="hint grow">{loaded?.name}</output>
      </div>
      {progress && (
        <div className="row">
          <label className="field grow">
            <span>{progress.doing}…</span>
            <progress value={progress.share || undefined} />
          </label>
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        </div>
      )}
      <Alert>{fault}</Alert>
      {loaded && loaded.notes.length > 0 && (
        <p className="callout warning" role="note">
          {loaded.notes.join(" ")} If a part of the ship is missing, use a PDF of the drawing.
        </p>
      )}
      {loaded && (
        <Calibration
          key={`${loaded.name} ${loaded.page} ${loaded.sheet.image.length}`}
          sheet={loaded.sheet}
          action="Go on to the decks"
          onDone={(marks, startAt) => finish(loaded, marks, startAt)}
        >
          {!ontoOpenShip && (
            <Select
              label="Use it for"
              value={target}
              options={{ new: "A new ship", open: `The open ship: ${currentSite().name}` }}
              onChange={setTarget}
            />
          )}
        </Calibration>
      )}
    </Dialog>
  );
}
