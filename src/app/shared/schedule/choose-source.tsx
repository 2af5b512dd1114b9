import { FolderOpen } from "lucide-react";
import { useState } from "react";
import example from "../../../../models/example-schedule.csv?raw";
import { MAX_SCHEDULE_BYTES, readSheets, sheetFromText } from "../../../import/schedule/sheet.ts";
import type { Sheet } from "../../../import/schedule/table.ts";
import { messageOf } from "../../../input/input-error.ts";
import { refuseOversized } from "../../../site/read-site.ts";
import { download } from "../ui/download.ts";
import { FileButton } from "../ui/files.tsx";

export interface Source {
  name: string;
  sheets: [Sheet, ...Sheet[]];
}

export function ChooseSource({ onRead }: { onRead(source: Source): void }) {
  const [text, setText] = useState("");
  const [fault, setFault] = useState<string>();
  const [reading, setReading] = useState(false);

  async function readFile(file: File) {
    setReading(true);
    try {
      refuseOversized(file.size, MAX_SCHEDULE_BYTES);
      onRead({ name: file.name, sheets: await readSheets(new Uint8Array(await file.arrayBuffer())) });
    } catch (error) {
      setFault(`${file.name} was not read: ${messageOf(error)}`);
    }
    setReading(false);
  }

  function readCells() {
    try {
      onRead({ name: "Pasted cells", sheets: [sheetFromText(text)] });
    } catch (error) {
      setFault(messageOf(error));
    }
  }

  return (
    <div
      className="stack"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        const [file] = event.dataTransfer.files;
        if (!file) return;
        event.preventDefault();
        event.stopPropagation();
        void readFile(file);
      }}
    >
      <p>
        A schedule has a header row, then a row for each antenna: its name, position (x forward, y to port, z
        up), size, band or frequency, and power. You see how it is read before the ship changes.
      </p>
      <FileButton
        className="primary"
        accept=".csv,.tsv,.txt,.xlsx"
        disabled={reading}
        onFiles={([file]) => readFile(file)}
      >
        <FolderOpen /> {reading ? "Reading…" : "Choose a CSV or XLSX file"}
      </FileButton>
      <label className="field">
        <span>Or paste cells, with their header row</span>
        <textarea
          rows={6}
          wrap="off"
          spellCheck={false}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </label>
      {fault && (
        <p className="callout error" role="alert">
          {fault}
        </p>
      )}
      <div className="row">
        <button
          type="button"
          className="link grow"
          onClick={() =>
            download("example-schedule.csv", new Blob(["\uFEFF", example], { type: "text/csv" }))
          }
        >
          Download an example to fill in
        </button>
        <button type="button" disabled={!text.trim()} onClick={readCells}>
          Preview pasted cells
        </button>
      </div>
    </div>
  );
}
