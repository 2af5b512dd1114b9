import type { DishAntenna } from "../../../site/antenna.ts";
import { addAntenna, freeId } from "../../../site/edits.ts";
import { bandsOf } from "../../../site/radome.ts";
import { nameOf } from "../../../site/site.ts";
import { BAND_QUESTIONS } from "../../../transmitters/dish/dish.ts";
import { currentSite, edit } from "../../shared/state/site-store.ts";
import { setView } from "../../shared/state/view-store.ts";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { NameplateForm, type Answers } from "./nameplate-form.tsx";

export default function AddBandDialog({ dish, onClose }: { dish: DishAntenna; onClose(): void }) {
  function add(answers: Answers) {
    const { antennas } = currentSite();
    if (bandsOf(dish, antennas).some(({ band }) => band === answers.band))
      return {
        path: ["band"],
        detail: "This radome has that band already. Choose another, or raise its power.",
      };
    const { kind, position, radomeDiameterM, pointing, minElevationDeg } = dish;
    const shared = { kind, position, radomeDiameterM, pointing, minElevationDeg };
    const guessed = dish.guessed?.filter((field) => field in shared);
    const id = freeId(kind, antennas);
    const name = `${nameOf(dish)} ${String(answers.band)}`;
    const band = { ...answers, ...shared, id, name, guessed: guessed?.length ? guessed : undefined };
    const refusal = edit((site) => addAntenna(site, band as DishAntenna));
    if (refusal) return refusal;
    setView({ selectedAntennaId: id });
    onClose();
    return undefined;
  }

  return (
    <Dialog title="Add a band" onClose={onClose}>
      <NameplateForm
        questions={BAND_QUESTIONS}
        known={{ diameterM: dish.diameterM }}
        action="Add it"
        onAnswer={add}
      >
        <p className="hint wide">
          A second transmitter in the radome of {nameOf(dish)}. The two move together and their exposures add
          up. Each has its own no-transmit zones.
        </p>
      </NameplateForm>
    </Dialog>
  );
}
