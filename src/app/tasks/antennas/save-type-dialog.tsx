import { useState, type SyntheticEvent } from "react";
import type { DishAntenna } from "../../../site/antenna.ts";
import { figuresOf } from "../../../site/catalogue.ts";
import { nameOf } from "../../../site/site.ts";
import { notify } from "../../shared/state/notices.ts";
import { currentSite } from "../../shared/state/site-store.ts";
import { Dialog } from "../../shared/ui/dialog.tsx";
import { keepOwnType, newTypeId, readOwnTypes } from "./own-types.ts";

export default function SaveTypeDialog({ dish, onClose }: { dish: DishAntenna; onClose(): void }) {
  const [typed, setTyped] = useState(nameOf(dish));
  const [warning, setWarning] = useState<string>();
  const name = typed.trim();

  function save(event: SyntheticEvent) {
    event.preventDefault();
    const refusal = readOwnTypes().types.some((type) => type.name === name)
      ? `You already have a type called ${name}. Give another name, or delete that type first.`
      : keepOwnType({
          id: newTypeId(),
          name,
          source: `Saved from ${nameOf(dish)} on ${currentSite().name}.`,
          ...figuresOf(dish),
        });
    setWarning(refusal);
    if (refusal) return;
    notify({ kind: "done", text: `${name} is now among your own types, under “Add antenna”.` });
    onClose();
  }

  return (
    <Dialog title="Save as a type" onClose={onClose}>
      <form className="stack" onSubmit={save}>
        <p className="hint">
          The dish's figures are kept in this browser, for use on any ship. Its position, aim and zones are
          not.
        </p>
        <label className="field">
          <span>Name of the type</span>
          <input
            type="text"
            value={typed}
            maxLength={200}
            onChange={(event) => setTyped(event.target.value)}
          />
        </label>
        {warning && (
          <p className="callout warning" role="alert">
            {warning}
          </p>
        )}
        <button type="submit" className="primary" disabled={!name}>
          Save type
        </button>
      </form>
    </Dialog>
  );
}
