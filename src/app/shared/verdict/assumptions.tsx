import { MODE_NAMES, NOT_MODELLED } from "../../../exposure/describe.ts";
import { STANDARD_IDS, STANDARDS } from "../../../rf/limits.ts";
import type { Site } from "../../../site/site.ts";
import { edit, useSite } from "../state/site-store.ts";
import { setView, useView } from "../state/view-store.ts";
import { Segmented, Select } from "../ui/choices.tsx";
import { LengthField, NumberField } from "../ui/number-field.tsx";

const change = (fields: Partial<Site>) => edit((site) => ({ ...site, ...fields }));

export function ModeSwitch() {
  const mode = useView((view) => view.mode);
  return (
    <>
      <Segmented
        label="What the verdict covers"
        value={mode}
        options={MODE_NAMES}
        onChange={(chosen) => setView({ mode: chosen })}
      />
      <p className="hint">
        {mode === "envelope"
          ? "The verdict covers everywhere a dish may turn as the ship rolls, so aiming does not change it."
          : "The verdict covers only these aims on a level ship. Do not use it to decide where people may go."}
      </p>
    </>
  );
}

export function MotionFields() {
  const { motion } = useSite();
  return (
    <div className="fields">
      <NumberField
        label="Greatest roll (±°)"
        value={motion.rollDeg}
        onCommit={(rollDeg) => change({ motion: { ...motion, rollDeg } })}
      />
      <NumberField
        label="Greatest pitch (±°)"
        value={motion.pitchDeg}
        onCommit={(pitchDeg) => change({ motion: { ...motion, pitchDeg } })}
      />
    </div>
  );
}

export function Assumptions() {
  const site = useSite();
  return (
    <>
      <ModeSwitch />
      <div className="fields">
        <NumberField
          label="Safety margin (dB)"
          value={site.marginDb}
          onCommit={(marginDb) => change({ marginDb })}
        />
        <LengthField
          label="Person's height"
          value={site.personHeightM}
          onCommit={(personHeightM) => change({ personHeightM })}
        />
        <Select
          wide
          label="Limits"
          value={site.standard}
          options={STANDARD_IDS.map((id) => [id, STANDARDS[id].name] as const)}
          onChange={(standard) => change({ standard })}
        />
      </div>
      {STANDARDS[site.standard].pulseFactor && (
        <p className="hint">
          These limits also cover a radar's pulses. Turning does not lower a pulse, so a turning radar may
          reach as far as a stopped one.
        </p>
      )}
      <p className="hint">
        This is a prediction, not a survey. Only metal plate that you mark as solid counts as a shield.
        Reflections of a dish’s beam from every flat surface are checked. {NOT_MODELLED} Some points in a beam
        can be 25 % higher than shown. A margin of 1 dB covers that.
      </p>
    </>
  );
}
