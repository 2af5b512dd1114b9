import { useState } from "react";

import { fieldsOf, guessesIn } from "../../../site/catalogue.ts";
import { addAntenna, freeId } from "../../../site/edits.ts";
import { freeMounting } from "../../../site/mounting.ts";
import { HORIZON_DEG } from "../../../transmitters/dish/schema.ts";
import { KINDS, type Antenna } from "../../../transmitters/kinds.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { currentSite, edit } from "../../shared/state/site-store.ts";
import { setView } from "../../shared/state/view-store.ts";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { LengthField } from "../../shared/ui/number-field.tsx";
import { TextField } from "../../shared/ui/text-field.tsx";
import { NameplateForm } from "./nameplate-form.tsx";
import { sideViewDrawing, startPlacing, useOnSheet } from "./placing.ts";
import { TypeList } from "./type-list.tsx";

const ENTRIES = KINDS.flatMap(({ id, form }) => form.entries.map((entry) => ({ ...entry, kind: id })));

export default function AddAntennaDialog({ onClose }: { onClose(): void }) {
  const [entry, setEntry] = useState(ENTRIES[0]!);
  const [name, setName] = useState("");
  const [heightM, setHeightM] = useState<number>();
  const { kind, title, hint, questions } = entry;
  const drawn = sideViewDrawing(currentSite()) !== undefined;

  function add(stem: string, figures: object, guesses: string[] = []) {
    const { antennas, vessel, model } = currentSite();
    const id = freeId(kind, antennas);
    const taken = antennas.map((antenna) => antenna.position);
    const position = freeMounting(vessel, taken, model, heightM);
    // Dishes at one position would be taken for the bands of one radome.
    while (taken.some((other) => other.join() === position.join())) position[1] += 0.5;
    const antenna = {
      ...figures,
      id,
      kind,
      name:
        name.trim() || `${stem} ${antennas.filter((antenna) => antenna.name?.startsWith(stem)).length + 1}`,
      position,
      guessed: ["position", ...guesses],
    };
    const refusal = edit((site) => addAntenna(site, antenna as Antenna));
    if (refusal) return refusal;
    setView({ selectedAntennaId: id });
    if (heightM !== undefined) startPlacing(antenna as Antenna, heightM);
    else if (drawn) useOnSheet.setState({ id });
    onClose();
    return undefined;
  }

  return (
    <Dialog title="Add an antenna" onClose={onClose}>
      <fieldset className="kinds" aria-label="What is it?">
        {ENTRIES.map((each) => (
          <button key={each.title} type="button" aria-pressed={each === entry} onClick={() => setEntry(each)}>
            {each.title}
          </button>
        ))}
      </fieldset>
      <p className="hint">{hint}</p>
      <NameplateForm
        key={title}
        questions={questions}
        action={heightM === undefined && !drawn ? "Add it" : "Add it, then click where it stands"}
        onAnswer={(answers) => add(title, entry.fieldsFrom?.(answers) ?? answers)}
      >
        <TextField
          label="Name"
          placeholder="optional"
          value={name}
          onCommit={(text) => {
            setName(text);
          }}
        />
        <LengthField
          label="Centre above its deck or roof"
          placeholder={drawn ? "from the drawing" : "now or later"}
          optional
          value={heightM}
          onCommit={(metres) => {
            if (metres !== undefined && metres < 0) return { detail: "Give a height of 0 or more." };
            setHeightM(metres);
            return undefined;
          }}
        />
      </NameplateForm>
      {kind === KINDS[0].id && (
        <>
          <p className="hint">Or start from a type, and then confirm its figures.</p>
          <TypeList
            onChoose={(type) =>
              notifyError(
                "The antenna was not added",
                add("Antenna", { ...fieldsOf(type), minElevationDeg: HORIZON_DEG }, [
                  ...guessesIn(type),
                  "minElevationDeg",
                ]),
              )
            }
          />
        </>
      )}
    </Dialog>
  );
}
