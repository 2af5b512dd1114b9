import { ACCESS_NAMES } from "../../../exposure/describe.ts";
import type { InputError } from "../../../input/input-error.ts";
import { datumOf, describeDatum, describeRise } from "../../../site/heights.ts";
import { usageOf, type Look } from "../../../site/looks.ts";
import { nameOf } from "../../../site/site.ts";
import { nameDatum } from "../../../site/vessel-edits.ts";
import type { Datum, Deck } from "../../../site/vessel.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { optionsOf, Select } from "../../shared/ui/choices.tsx";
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

const DATUM_NAMES: Record<Datum, string> = {
  baseline: "The baseline (the keel)",
  waterline: "The waterline",
};

const highestOf = (decks: Deck[]): Deck | undefined => decks.toSorted((a, b) => b.z - a.z)[0];

const WHERE = {
  room: "inside this one and on top",
  block: "on top of this one",
  permit: "this one is climbed only under a permit",
};

export function DeckFields({ facts, onChange }: Props<DeckFacts>) {
  const { vessel } = useSite();
  const units = useUnits();
  const below = highestOf(vessel.decks.filter(({ z }) => z < facts.z));
  return (
    <div className="fields">
      <TextField label="Name" value={facts.name ?? ""} onCommit={(name) => onChange({ name })} />
      <LengthField
        label={datumOf(vessel) ? `Above ${describeDatum(vessel)}` : "Level"}
        value={facts.z}
        onCommit={(z) => onChange({ z })}
      />
      <Select
        wide
        label="All heights count from"
        value={datumOf(vessel) ?? ""}
        options={[
          ...(datumOf(vessel) ? [] : [["", "Level 0: the line is not named"] as const]),
          ...optionsOf(DATUM_NAMES),
        ]}
        onChange={(datum) => edit((site) => nameDatum(site, datum || undefined))}
      />
      <p className="hint wide">
        {below && `This deck is ${describeRise(facts.z - below.z, nameOf(below), units)}.`} Read levels off
        the side view, all from that one line. Choosing another line moves nothing.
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
  const { vessel } = useSite();
  const units = useUnits();
  const below = highestOf(vessel.decks.filter(({ z }) => z <= facts.bottomZ));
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
      <p className="hint wide">
        Both are above {describeDatum(vessel)}.{" "}
        {below && `Its top is ${describeRise(facts.topZ - below.z, nameOf(below), units)}.`} Its Look sets
        where people can be: {WHERE[usageOf(facts)]}.
      </p>
    </div>
  );
}
