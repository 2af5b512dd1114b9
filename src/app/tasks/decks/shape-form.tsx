import { Copy, FlipVertical2, Scissors, Trash2 } from "lucide-react";
import { boundsOf, type Ring } from "../../../geometry/polygon.ts";
import { formatLength } from "../../../rf/units.ts";
import { moveLevel } from "../../../site/move-shapes.ts";
import { nameOf, type Site } from "../../../site/site.ts";
import {
  addRoofDeck,
  changeDeck,
  changeStructure,
  copyDeck,
  copyStructure,
  removeDeck,
  removeStructure,
  roofIsDeck,
} from "../../../site/vessel-edits.ts";
import type { Deck, Structure } from "../../../site/vessel.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Select, Tick } from "../../shared/ui/choices.tsx";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { DeckAnswers, HullAnswer, StructureAnswers } from "./answers.tsx";
import { carry } from "./carry.ts";
import { selectNewest, startHole } from "./drafting.ts";
import { select, setEditor, useEditor, type Selection } from "./editor-store.ts";
import { DeckFields, StructureFields } from "./facts.tsx";

function add(kind: Selection["kind"], change: (site: Site) => Site): void {
  const refusal = edit(change);
  if (refusal) notifyError(`The ${kind} was not added`, refusal);
  else selectNewest(kind);
}

interface HeadingProps {
  kind: Selection["kind"];
  shape: { id: string; name?: string; outline: Ring };
  copy(site: Site, where: "above" | "opposite"): Site;
  remove(site: Site, id: string): Site;
}

function Heading({ kind, shape, copy, remove }: HeadingProps) {
  const units = useUnits();
  const { minX, minY, maxX, maxY } = boundsOf(shape.outline);
  return (
    <div className="row shape-heading">
      <div className="grow">
        <h3>{nameOf(shape)}</h3>
        <p className="hint">
          {formatLength(maxX - minX, units)} long, {formatLength(maxY - minY, units)} wide
        </p>
      </div>
      <IconButton
        icon={Copy}
        label="Duplicate, one level up"
        onClick={() => add(kind, (site) => copy(site, "above"))}
      />
      <IconButton
        icon={FlipVertical2}
        label="Copy to the other side"
        onClick={() => add(kind, (site) => copy(site, "opposite"))}
      />
      <IconButton
        icon={Trash2}
        label={`Remove this ${kind}`}
        onClick={() => edit((site) => remove(site, shape.id))}
      />
    </div>
  );
}

const changeLevel = (shape: Deck | Structure, z: number) =>
  carry(shape, (site, carrying) => moveLevel(site, shape, z, carrying));

function Carrying() {
  const carrying = useEditor((state) => state.carrying);
  return (
    <Tick
      label="Antennas and structures on it move with it"
      checked={carrying}
      onChange={(on) => setEditor({ carrying: on })}
    />
  );
}

export function DeckForm({ deck }: { deck: Deck }) {
  const hole = useEditor((state) => state.selection?.hole);
  return (
    <>
      <Heading
        kind="deck"
        shape={deck}
        copy={(site, where) => copyDeck(site, deck, where)}
        remove={removeDeck}
      />
      <DeckFields
        facts={deck}
        onChange={(change) =>
          change.z === undefined
            ? edit((site) => changeDeck(site, deck.id, change))
            : changeLevel(deck, change.z)
        }
      />
      <DeckAnswers deck={deck} />
      <HullAnswer />
      <Carrying />
      <div className="row">
        <button title="An opening where nobody can stand. It is not checked." onClick={startHole}>
          <Scissors /> Cut a hole
        </button>
        {deck.holes.length > 0 && (
          <Select
            bare
            label="Part to edit"
            value={String(hole ?? "")}
            options={[["", "Outline"], ...deck.holes.map((_, i) => [String(i), `Hole ${i + 1}`] as const)]}
            onChange={(part) =>
              select({ kind: "deck", id: deck.id, hole: part === "" ? undefined : Number(part) })
            }
          />
        )}
        {hole !== undefined && (
          <IconButton
            icon={Trash2}
            label="Remove this hole"
            onClick={() =>
              edit((site) => changeDeck(site, deck.id, { holes: deck.holes.toSpliced(hole, 1) }))
            }
          />
        )}
      </div>
    </>
  );
}

export function StructureForm({ structure }: { structure: Structure }) {
  const { vessel } = useSite();
  return (
    <>
      <Heading
        kind="structure"
        shape={structure}
        copy={(site, where) => copyStructure(site, structure, where)}
        remove={removeStructure}
      />
      <StructureFields
        facts={structure}
        onChange={(change) =>
          change.topZ === undefined
            ? edit((site) => changeStructure(site, structure.id, change))
            : changeLevel(structure, change.topZ)
        }
      />
      <StructureAnswers structure={structure} />
      <Carrying />
      {!roofIsDeck(vessel, structure) && (
        <button onClick={() => add("deck", (site) => addRoofDeck(site, structure))}>
          Add its roof as a deck
        </button>
      )}
    </>
  );
}
