import { Box, DraftingCompass, Ruler, Table } from "lucide-react";
import { lazy, Suspense, useState, type ComponentType } from "react";
import { DimensionsDialog } from "./dimensions-dialog.tsx";

export interface WaysInProps {
  /** Tracing belongs to the Decks task, so the shell hands its dialog in. */
  DrawingDialog: ComponentType<{ onClose(): void }>;
}

const waysIn = ({ DrawingDialog }: WaysInProps) => [
  {
    label: "From dimensions",
    detail: "A type of ship, its length, beam and deck heights",
    icon: Ruler,
    Dialog: DimensionsDialog,
  },
  {
    label: "From a drawing",
    detail: "Trace a PDF, DWG, DXF, PNG or JPEG",
    icon: DraftingCompass,
    Dialog: DrawingDialog,
  },
  {
    label: "From a 3D file",
    detail: "GLB, glTF, OBJ or STL; its decks are found for you",
    icon: Box,
    Dialog: lazy(() => import("./model/model-dialog.tsx")),
  },
  {
    label: "Antennas from a schedule",
    detail: "CSV, XLSX or pasted cells, onto the open ship",
    icon: Table,
    Dialog: lazy(() => import("../../shared/schedule/schedule-dialog.tsx")),
  },
];

export function WaysIn(props: WaysInProps) {
  const [chosen, setChosen] = useState<ReturnType<typeof waysIn>[number]>();
  return (
    <>
      <ul className="list">
        {waysIn(props).map((way) => (
          <li key={way.label}>
            <button className="item" aria-label={way.label} onClick={() => setChosen(way)}>
              <strong className="row">
                <way.icon /> {way.label}
              </strong>
              <span className="hint">{way.detail}</span>
            </button>
          </li>
        ))}
      </ul>
      <Suspense>{chosen && <chosen.Dialog onClose={() => setChosen(undefined)} />}</Suspense>
    </>
  );
}
