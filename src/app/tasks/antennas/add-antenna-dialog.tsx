import { useState } from "react";
import { Antenna } from "../../../site/antenna.ts";
import { fieldsOf, guessesIn } from "../../../site/catalogue.ts";
import { addAntenna, freeId } from "../../../site/edits.ts";
import { freeMounting } from "../../../site/mounting.ts";
import { MIN_FREQUENCY_MHZ } from "../../../rf/limits.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { currentSite, edit } from "../../shared/state/site-store.ts";
import { setView } from "../../shared/state/view-store.ts";
import { Segmented } from "../../shared/ui/choices.tsx";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { OTHER_TYPES } from "./other-types.ts";
import { TypeList } from "./type-list.tsx";

const GROUPS = [
  ["dish", "Dish"],
  ["whip", "Whip or low gain"],
  ["rated", "Radar or flat panel"],
] as const;

const HINTS: Record<Antenna["kind"], string> = {
  dish: "Choose the nearest type, then type in its own figures from the data sheet, above all the power.",
  whip:
    "For antennas that radiate all round. You need the radio's frequency and power, and the antenna's gain. " +
    `MF and HF radio, below ${MIN_FREQUENCY_MHZ} MHz, is not assessed.`,
  rated:
    "For any transmitter whose manual gives a safe distance. Where it gives several, the one for 10 W/m² " +
    "(1 mW/cm²) is the best to enter.",
};

export default function AddAntennaDialog({ onClose }: { onClose(): void }) {
  const [kind, setKind] = useState<Antenna["kind"]>("dish");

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
      <p className="hint">{HINTS[kind]}</p>
      {kind === "dish" ? (
        <TypeList
          onChoose={(type) =>
            add((number) => `Antenna ${number}`, fieldsOf(type), [...guessesIn(type), "minElevationDeg"])
          }
        />
      ) : (
        <>
          <ul className="list">
            {OTHER_TYPES[kind].map(({ name, summary, figures }) => (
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
