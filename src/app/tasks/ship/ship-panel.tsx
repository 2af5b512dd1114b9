import { version } from "../../../../package.json";
import { describeParticulars } from "../../../site/particulars.ts";
import { FrameTable } from "./frame-table.tsx";
import { ParticularsFields } from "./particulars-fields.tsx";
import { VesselList } from "./vessel-list.tsx";
import ModelSection from "./model/model-section.tsx";
import { useOfflineReady } from "../../shared/library/offline.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { Section } from "../../shared/ui/section.tsx";
import { TextField } from "../../shared/ui/text-field.tsx";
import { openSample, SAMPLES } from "../../shared/library/samples.ts";
import { WaysIn, type WaysInProps } from "./ways-in.tsx";

export default function ShipPanel(props: WaysInProps) {
  const site = useSite();
  const offlineReady = useOfflineReady();
  return (
    <>
      <h2>Ship</h2>
      <TextField label="Ship name" value={site.name} onCommit={(name) => edit((now) => ({ ...now, name }))} />
      <Section title="Bring your own ship">
        <WaysIn {...props} />
      </Section>
      <Section title="IMO number, call sign and flag" folded={describeParticulars(site).length === 0}>
        <ParticularsFields />
      </Section>
      <Section title="Frames" folded={!site.frames}>
        <FrameTable />
      </Section>
      <Section title="Notes" folded={!site.notes}>
        <TextField
          label="Notes, as printed in the report"
          rows={5}
          value={site.notes ?? ""}
          onCommit={(notes) => edit((now) => ({ ...now, notes: notes.trim() || undefined }))}
        />
      </Section>
      <ModelSection />
      <Section title="My vessels">
        <VesselList />
      </Section>
      <Section title="Samples">
        <div className="fields">
          {SAMPLES.map((sample) => (
            <button
              key={sample.file}
              onClick={() => openSample(sample).catch((error) => notifyError(sample.label, error))}
            >
              {sample.label}
            </button>
          ))}
        </div>
      </Section>
      <p className="hint">
        radhaz-deck {version}
        {offlineReady && ", ready for use offline"}. Nothing leaves this computer.
      </p>
    </>
  );
}
