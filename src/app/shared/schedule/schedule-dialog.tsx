import { useState } from "react";
import { schedulesAmong } from "../../../import/schedule/sheet.ts";
import { Select } from "../ui/choices.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { ChooseSource, type Source } from "./choose-source.tsx";
import { Review } from "./review.tsx";
import "./schedule.css";

function Sheets({
  source: { name, sheets },
  onBack,
  onDone,
}: {
  source: Source;
  onBack(): void;
  onDone(): void;
}) {
  const [likely] = useState(() => schedulesAmong(sheets));
  const [sheet, setSheet] = useState(likely[0] ?? sheets[0]);
  const others = likely.filter((other) => other !== sheet).map((other) => other.name);
  return (
    <Review key={sheet.name} sheet={sheet} onBack={onBack} onDone={onDone}>
      <p className="grow">
        <strong>{name}</strong>
        <br />
        <span className="hint">
          Check what each column is taken as. Any cell can be corrected.
          {others.length > 0 && (
            <strong> Only this sheet is imported; there are more antennas on {others.join(", ")}.</strong>
          )}
        </span>
      </p>
      {sheets.length > 1 && (
        <Select
          label="Sheet"
          value={sheet.name}
          options={sheets.map((each) => [each.name, each.name] as const)}
          onChange={(chosen) => setSheet(sheets.find((each) => each.name === chosen)!)}
        />
      )}
    </Review>
  );
}

export default function ScheduleDialog({ onClose }: { onClose(): void }) {
  const [source, setSource] = useState<Source>();
  return (
    <Dialog title="Antennas from a schedule" wide={source !== undefined} onClose={onClose}>
      {source ? (
        <Sheets source={source} onBack={() => setSource(undefined)} onDone={onClose} />
      ) : (
        <ChooseSource onRead={setSource} />
      )}
    </Dialog>
  );
}
