import { mustStayOpen } from "../../../site/keep-open.ts";
import { hasWindows, usageOf } from "../../../site/looks.ts";
import { changeDeck, changeStructure, markPlate, type PlateId } from "../../../site/vessel-edits.ts";
import type { Deck, Part, Structure } from "../../../site/vessel.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { useResult } from "../../shared/state/results.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { Tick } from "../../shared/ui/choices.tsx";

/* The stored answers to "can anyone be here?", each of which can be taken back. */

function PlateTick({ label, plate, solid }: { label: string; plate: PlateId; solid?: boolean }) {
  function mark(on: boolean): void {
    const refusal = edit((site) => markPlate(site, [plate], on || undefined));
    if (refusal) notifyError("It was not marked", refusal);
  }
  return <Tick label={label} checked={!!solid} onChange={mark} />;
}

/** Asked only of what a reflection comes off, or has been answered for. */
function ReflectsTick({
  plate,
  part,
  change,
}: {
  plate: PlateId;
  part: Deck | Structure;
  change(fields: { reflects?: false }): void;
}) {
  const offs = useResult().assessment?.reflections.flatMap(({ off }) => off) ?? [];
  const mirrors = offs.some(
    ({ deckId, structureId }) => deckId === plate.deckId && structureId === plate.structureId,
  );
  return (
    !part.solid &&
    (mirrors || part.reflects === false) && (
      <Tick
        label="Does not reflect: not metal or glass, or open framework"
        checked={part.reflects === false}
        onChange={(on) => change({ reflects: on ? false : undefined })}
      />
    )
  );
}

export function DeckAnswers({ deck }: { deck: Deck }) {
  const change = (fields: Partial<Deck>) => edit((site) => changeDeck(site, deck.id, fields));
  return (
    <>
      <Tick
        label="Indoors: check it inside structures too"
        checked={!!deck.indoors}
        onChange={(on) => change({ indoors: on || undefined })}
      />
      <Tick
        label="Must stay open: a wheelhouse, muster station or lifeboat deck"
        checked={mustStayOpen(deck)}
        onChange={(keepOpen) => change({ keepOpen })}
      />
      <PlateTick label="Unbroken metal plate" plate={{ deckId: deck.id }} solid={deck.solid} />
      <ReflectsTick plate={{ deckId: deck.id }} part={deck} change={change} />
    </>
  );
}

export function StructureAnswers({ structure }: { structure: Structure }) {
  const { nobody = [], solid = false } = structure;
  const usage = usageOf(structure);
  const change = (fields: Partial<Structure>) => edit((site) => changeStructure(site, structure.id, fields));
  function tick(part: Part, label: string, asked: boolean) {
    const others = nobody.filter((each) => each !== part);
    return (
      (asked || nobody.includes(part)) && (
        <Tick
          label={label}
          checked={nobody.includes(part)}
          onChange={(on) =>
            change({ nobody: on ? [...others, part] : others.length > 0 ? others : undefined })
          }
        />
      )
    );
  }
  return (
    <>
      {tick("top", "Nobody goes on top", usage !== "permit")}
      {tick("inside", "Nobody goes inside", usage === "room")}
      {(solid || !hasWindows(structure)) && (
        <PlateTick label="Solid metal, with no windows" plate={{ structureId: structure.id }} solid={solid} />
      )}
      <ReflectsTick plate={{ structureId: structure.id }} part={structure} change={change} />
    </>
  );
}

/** The hull has no form of its own, so its answer is shown only while it stands. */
export function HullAnswer() {
  const { hull } = useSite().vessel;
  if (!hull?.nobody?.length) return null;
  return (
    <Tick
      label="Nobody goes on the hull outside the decks"
      checked
      onChange={() =>
        edit((site) => ({ ...site, vessel: { ...site.vessel, hull: { ...hull, nobody: undefined } } }))
      }
    />
  );
}
