import { useState } from "react";
import { InputError } from "../../../input/input-error.ts";
import { blankSite } from "../../../site/blank-site.ts";
import type { Dimensions } from "../../../site/templates/dimensions.ts";
import { VESSEL_TYPES, vesselFromDimensions } from "../../../site/templates/vessel-types.ts";
import { parseSite } from "../../../site/read-site.ts";
import { openSite } from "../../shared/state/site-store.ts";
import { setView } from "../../shared/state/view-store.ts";
import { optionsOf, Select } from "../../shared/ui/choices.tsx";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { LengthField } from "../../shared/ui/number-field.tsx";
import { focusRefusedField } from "../../shared/ui/refused-field.ts";
import { TextField } from "../../shared/ui/text-field.tsx";

const LABELS: Record<keyof Dimensions, string> = {
  lengthM: "Length",
  beamM: "Beam",
  mainDeckHeightM: "Main deck above the waterline",
  deckSpacingM: "Height between decks",
};

export function DimensionsDialog({ onClose }: { onClose(): void }) {
  const [name, setName] = useState("My ship");
  const [type, setType] = useState(VESSEL_TYPES[0]!);
  const [typed, setTyped] = useState<Partial<Dimensions>>({});
  const [refusal, setRefusal] = useState<InputError>();
  const dimensions = { ...type.usual, ...typed };

  function create() {
    if (focusRefusedField("dialog[open]")) return;
    try {
      openSite(parseSite({ ...blankSite(name), vessel: vesselFromDimensions(type.id, dimensions) }));
      setView({ task: "antennas" });
      onClose();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setRefusal(error);
    }
  }

  return (
    <Dialog title="From dimensions" onClose={onClose}>
      <div className="fields">
        <TextField
          label="Name of the new ship"
          value={name}
          onCommit={(text) => {
            setName(text);
            return undefined;
          }}
        />
        <Select
          label="Type"
          value={type.id}
          options={VESSEL_TYPES.map((each) => [each.id, each.name] as const)}
          onChange={(id) => setType(VESSEL_TYPES.find((each) => each.id === id)!)}
        />
        {optionsOf(LABELS).map(([key, label]) => (
          <LengthField
            key={key}
            label={label}
            value={dimensions[key]}
            onCommit={(value) => {
              setTyped({ ...typed, [key]: value });
              setRefusal(undefined);
              return undefined;
            }}
          />
        ))}
      </div>
      {refusal && (
        <p className="field-error" role="alert">
          {LABELS[refusal.path[0] as keyof Dimensions] ?? "Name"}: {refusal.detail}
        </p>
      )}
      <p className="hint">
        You get a typical layout, measured from the stern, the centreline and the waterline. It is a guess,
        and the verdict stays in doubt, until you correct and confirm it under Decks. Every deck starts open
        to anyone.
      </p>
      <button className="primary" onClick={create}>
        Create the ship
      </button>
    </Dialog>
  );
}
