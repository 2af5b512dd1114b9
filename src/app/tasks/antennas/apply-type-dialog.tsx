import type { DishAntenna } from "../../../site/antenna.ts";
import { fieldsOf, guessesIn, type AntennaType } from "../../../site/catalogue.ts";
import { nameOf } from "../../../site/site.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { change } from "../../shared/state/change-antenna.ts";
import { TypeList } from "./type-list.tsx";

export default function ApplyTypeDialog({ dish, onClose }: { dish: DishAntenna; onClose(): void }) {
  function apply(type: AntennaType) {
    const fields = { ...fieldsOf(type), band: undefined, eirpDbw: undefined };
    const guessed = [...(dish.guessed ?? []).filter((field) => !(field in fields)), ...guessesIn(type)];
    const refusal = change(dish, { ...fields, guessed: guessed.length > 0 ? guessed : undefined });
    notifyError("The type was not applied", refusal);
    onClose();
  }

  return (
    <Dialog title="Apply a type" onClose={onClose}>
      <p className="hint">
        {nameOf(dish)} takes all the type's figures, power included. Its name, position, aim and zones stay.
      </p>
      <TypeList onChoose={apply} />
    </Dialog>
  );
}
