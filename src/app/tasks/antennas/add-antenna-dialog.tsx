import { useState } from "react";
import { fieldsOf, guessesIn } from "../../../site/catalogue.ts";
import { addAntenna, freeId } from "../../../site/edits.ts";
import { freeMounting } from "../../../site/mounting.ts";
import { Antenna, kindOf, KINDS } from "../../../transmitters/kinds.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { currentSite, edit } from "../../shared/state/site-store.ts";
import { setView } from "../../shared/state/view-store.ts";
import { Segmented } from "../../shared/ui/choices.tsx";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { TypeList } from "./type-list.tsx";

const GROUPS = KINDS.map(({ id, form }) => [id, form.title] as const);

export default function AddAntennaDialog({ onClose }: { onClose(): void }) {
  const [kind, setKind] = useState<Antenna["kind"]>(KINDS[0].id);
  const { hint, starters } = kindOf({ kind }).form;

  function add(nameFor: (number: number) => string, figures: object, guesses = Object.keys(figures)) {
    const { antennas, vessel, model } = currentSite();
    const id = freeId(kind, antennas);
    const position = freeMounting(
      vessel,
      antennas.map((antenna) => antenna.position),
      model,
    );
    const guessed = ["position", ...guesses];
    const antenna = Antenna.parse({
      id,
      kind,
      name: nameFor(antennas.length + 1),
      position,
      ...figures,
      guessed,
    });
    const refusal = edit((site) => addAntenna(site, antenna));
    if (refusal) notifyError("The antenna was not added", refusal);
    else setView({ selectedAntennaId: id });
    onClose();
  }

  return (
    <Dialog title="Add an antenna" onClose={onClose}>
      <Segmented<Antenna["kind"]> label="Kind of antenna" value={kind} options={GROUPS} onChange={setKind} />
      <p className="hint">{hint}</p>
      {starters === "catalogue" ? (
        <TypeList
          onChoose={(type) =>
            add((number) => `Antenna ${number}`, fieldsOf(type), [...guessesIn(type), "minElevationDeg"])
          }
        />
      ) : (
        <>
          <ul className="list">
            {starters.map(({ name, summary, figures }) => (
              <li key={name}>
                <button
                  type="button"
                  className="item grow"
                  onClick={() => add((number) => `${name} ${number} (illustrative)`, figures)}
                >
                  <strong>{name}</strong>
                  <span className="hint">{summary}</span>
                </button>
              </li>
            ))}
          </ul>
          <p className="callout warning">
            These starting figures are illustrative and belong to no product. Replace them with your own, then
            rename the antenna.
          </p>
        </>
      )}
    </Dialog>
  );
}
