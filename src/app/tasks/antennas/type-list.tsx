import { Trash2 } from "lucide-react";
import { useEffect, useState } from "react";
import { formatLength } from "../../../rf/units.ts";
import { CATALOGUE, type AntennaType } from "../../../site/catalogue.ts";
import { notify } from "../../shared/state/notices.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { deleteOwnType, keepOwnType, readOwnTypes } from "./own-types.ts";

interface Props {
  onChoose(type: AntennaType): void;
}

function TypeButton({ type, onChoose }: Props & { type: AntennaType }) {
  const { diameterM, frequencyMHz, gainDbi, efficiency, powerW } = type.dish;
  return (
    <button type="button" className="item grow" title={type.source} onClick={() => onChoose(type)}>
      <strong>{type.name}</strong>
      <span className="hint">
        {formatLength(diameterM, useUnits(), 2)}, {frequencyMHz} MHz,{" "}
        {gainDbi === undefined ? `efficiency ${efficiency}` : `${gainDbi} dBi`}, {+powerW.toPrecision(4)} W
      </span>
    </button>
  );
}

/** The user's own types, then the catalogue's. */
export function TypeList({ onChoose }: Props) {
  const [{ types, unreadable }, setOwn] = useState(readOwnTypes);
  const [deleted, setDeleted] = useState<AntennaType>();
  useEffect(() => {
    const reread = () => setOwn(readOwnTypes());
    addEventListener("storage", reread);
    return () => removeEventListener("storage", reread);
  }, []);

  function restore(type: AntennaType) {
    const warning = keepOwnType(type);
    if (warning) notify({ kind: "warning", text: warning });
    else setDeleted(undefined);
    setOwn(readOwnTypes());
  }

  function remove(type: AntennaType) {
    deleteOwnType(type);
    setDeleted(type);
    setOwn(readOwnTypes());
    notify({
      kind: "done",
      text: `The type ${type.name} was deleted.`,
      action: { label: "Undo", run: () => restore(type) },
    });
  }

  return (
    <>
      <h3>Your own types</h3>
      {/* The page's notices cannot be reached while a dialog is open, so the undo is offered here too. */}
      {deleted && (
        <output className="callout done">
          {deleted.name} was deleted.{" "}
          <button type="button" className="link" onClick={() => restore(deleted)}>
            Undo
          </button>
        </output>
      )}
      {unreadable > 0 && (
        <p className="callout warning">
          {unreadable} of your saved types cannot be read by this release. They are kept as they are; a newer
          release may read them.
        </p>
      )}
      {types.length === 0 ? (
        <p className="hint">None yet. Give a dish its figures, then press “Save as a type”.</p>
      ) : (
        <ul className="list">
          {types.map((type) => (
            <li key={type.id} className="row">
              <TypeButton type={type} onChoose={onChoose} />
              <IconButton icon={Trash2} label={`Delete the type ${type.name}`} onClick={() => remove(type)} />
            </li>
          ))}
        </ul>
      )}
      <h3>Catalogue</h3>
      <ul className="list">
        {CATALOGUE.map((type) => (
          <li key={type.id}>
            <TypeButton type={type} onChoose={onChoose} />
          </li>
        ))}
      </ul>
      <p className="hint">Source: {CATALOGUE[0]?.source}</p>
    </>
  );
}
