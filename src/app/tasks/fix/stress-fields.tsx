import { ALLOWANCE, describeStress } from "../../../fixes/describe.ts";
import { stressOf, type Stress } from "../../../site/site.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { optionsOf } from "../../shared/ui/choices.tsx";
import { NumberField } from "../../shared/ui/number-field.tsx";
import { Section } from "../../shared/ui/section.tsx";

const LABELS = optionsOf<keyof Stress>({
  rollDeg: "More roll (°)",
  pitchDeg: "More pitch (°)",
  powerDb: "More power (dB)",
  zoneEdgeDeg: "Zone edge error (°)",
});

export function StressFields() {
  const site = useSite();
  return (
    <Section title={ALLOWANCE} folded>
      <p className="hint">{describeStress(site)}</p>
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
  );
}
