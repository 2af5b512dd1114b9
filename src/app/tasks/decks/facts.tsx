import { ACCESS_NAMES } from "../../../exposure/describe.ts";
import type { InputError } from "../../../input/input-error.ts";
import { usageOf, type Look } from "../../../site/looks.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { LengthField } from "../../shared/ui/number-field.tsx";
import { TextField } from "../../shared/ui/text-field.tsx";
import type { DeckFacts, StructureFacts } from "./editor-store.ts";

interface Props<Facts> {
  facts: Facts;
  onChange(change: Partial<Facts>): InputError | undefined;
}

const LOOK_NAMES: Record<Look | "auto", string> = {
  auto: "Chosen by its size",
  plain: "Plain block",
  hull: "Part of the hull",
  house: "Deckhouse",
  balconies: "Cabins with balconies",
  wheelhouse: "Wheelhouse",
  funnel: "Funnel",
  mast: "Mast",
  lifeboat: "Lifeboat",
  cargo: "Cargo",
  tank: "Tank",
  pipes: "Pipework",
  pool: "Pool",
};

const WHERE = {
  room: "inside this one and on top",
  block: "on top of this one",
  permit: "this one is climbed only under a permit",
};

export function DeckFields({ facts, onChange }: Props<DeckFacts>) {
  return (
    <div className="fields">
      <TextField label="Name" value={facts.name ?? ""} onCommit={(name) => onChange({ name })} />
      <LengthField label="Level" value={facts.z} onCommit={(z) => onChange({ z })} />
      <p className="hint wide">
        Read the level off the side view. Measure every deck and antenna from the same line, such as the
        baseline.
      </p>
      <Select
        wide
        label="Who may be here"
        value={facts.access}
        options={ACCESS_NAMES}
        onChange={(access) => onChange({ access })}
      />
    </div>
  );
}

export function StructureFields({ facts, onChange }: Props<StructureFacts>) {
  return (
    <div className="fields">
      <TextField label="Name" value={facts.name ?? ""} onCommit={(name) => onChange({ name })} />
      <Select
        label="Look"
        value={facts.look ?? "auto"}
        options={LOOK_NAMES}
        onChange={(look) => onChange({ look: look === "auto" ? undefined : look })}
      />
      <LengthField
        label="Level of bottom"
        value={facts.bottomZ}
        onCommit={(bottomZ) => onChange({ bottomZ })}
      />
      <LengthField label="Level of top" value={facts.topZ} onCommit={(topZ) => onChange({ topZ })} />
      <p className="hint wide">The look decides where people can be: {WHERE[usageOf(facts)]}.</p>
    </div>
  );
}
