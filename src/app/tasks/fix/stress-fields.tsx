import { describeStress } from "../../../fixes/describe.ts";
import { stressOf, type Stress } from "../../../site/site.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { optionsOf } from "../../shared/ui/choices.tsx";
import { NumberField } from "../../shared/ui/number-field.tsx";
import { Section } from "../../shared/ui/section.tsx";

const LABELS = optionsOf<keyof Stress>({
  rollDeg: "More roll (°)",
  pitchDeg: "More pitch (°)",
  powerDb: "More power (dB)",
  zoneEdgeDeg: "Zone edges in (°)",
});

export function StressFields() {
  const site = useSite();
  return (
    <div className="stress">
      <Section title={describeStress(site)} folded>
        <p className="hint">Every fix must still pass with all of these at once.</p>
        <div className="fields">
          {LABELS.map(([field, label]) => (
            <NumberField
              key={field}
              label={label}
              value={stressOf(site)[field]}
              onCommit={(value) =>
                edit((before) => ({ ...before, stress: { ...stressOf(before), [field]: value } }))
              }
            />
          ))}
        </div>
      </Section>
    </div>
  );
}
