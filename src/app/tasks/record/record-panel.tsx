import { useEffect } from "react";
import { useSheet } from "../../shared/stage/slots.ts";
import { PART_NAMES, showRecord, useRecordPart } from "../../shared/record/shown-part.ts";
import { Segmented } from "../../shared/ui/choices.tsx";
import { Guard } from "../../shared/ui/guard.tsx";
import { CompareView } from "./compare-view.tsx";
import { RevisionsView } from "./revisions-view.tsx";
import { WorkView } from "./work-view.tsx";
import "./record.css";

const VIEWS = { work: WorkView, revisions: RevisionsView, compare: CompareView };

export default function RecordPanel() {
  const part = useRecordPart();
  const View = VIEWS[part];
  // On a phone the lists need the room, and only the comparison is shown in the picture's place.
  useEffect(() => useSheet.setState({ raised: part !== "compare" }), [part]);
  return (
    <>
      <h2>Record</h2>
      <div className="record-parts">
        <Segmented label="Part of the record" value={part} options={PART_NAMES} onChange={showRecord} />
      </div>
      <Guard key={part}>
        <View />
      </Guard>
    </>
  );
}
