import { PencilRuler, Plus } from "lucide-react";
import { useEffect, useRef } from "react";
import { ACCESS_NAMES } from "../../../exposure/describe.ts";
import { areaOf } from "../../../geometry/polygon.ts";
import { formatLength } from "../../../rf/units.ts";
import { describeDatum } from "../../../site/heights.ts";
import { nameOf } from "../../../site/site.ts";
import { overStage } from "../../shared/stage/slots.ts";
import { currentSite, useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Section } from "../../shared/ui/section.tsx";
import { CornerTable } from "./corner-table.tsx";
import { changeFacts } from "./taking.ts";
import { TakingWorkspace } from "./taking-workspace.tsx";
import { startAdding, traceDeck, traceStructure } from "./drafting.ts";
import { DrawingsSection } from "./drawings-section.tsx";
import { select, setEditor, useEditor, useSelected, type Draft, type Found } from "./editor-store.ts";
import { DeckFields, StructureFields } from "./facts.tsx";
import { PlateSection } from "./plate-section.tsx";
import { DeckForm, StructureForm } from "./shape-form.tsx";
import { taken } from "./taken.ts";
import { TemplateWarning } from "./template-warning.tsx";
import { Workspace } from "./workspace.tsx";
import "./editor.css";

/** Decks from the top down, then structures likewise. */
function ShapeList() {
  const { decks, structures } = useSite().vessel;
  const units = useUnits();
  const selection = useEditor((state) => state.selection);
  const list = useRef<HTMLUListElement>(null);
  const level = (z: number) => formatLength(z, units);
  const rows = [
    ...decks
      .toSorted((a, b) => b.z - a.z)
      .map((shape) => ({
        kind: "deck" as const,
        shape,
        detail: `${level(shape.z)} · ${ACCESS_NAMES[shape.access]}`,
      })),
    ...structures
      .toSorted((a, b) => b.topZ - a.topZ)
      .map((shape) => ({
        kind: "structure" as const,
        shape,
        detail: `Structure, ${level(shape.bottomZ)} to ${level(shape.topZ)}`,
      })),
  ];
  useEffect(() => {
    if (selection) list.current?.querySelector("[aria-pressed=true]")?.scrollIntoView({ block: "nearest" });
  }, [selection]);
  return (
    <ul ref={list} className="list shape-list" aria-label="Decks and structures">
      {rows.map(({ kind, shape, detail }) => (
        <li key={`${kind} ${shape.id}`}>
          <button
            className="item"
            aria-pressed={selection?.kind === kind && selection.id === shape.id}
            onClick={() => select({ kind, id: shape.id })}
          >
            <strong>{nameOf(shape)}</strong>{" "}
            <span className="hint">
              {detail}
              {shape.solid && " · Plate"}
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

/** The facts of a shape that is being traced, or that was found on the sheet. */
function DraftForm({ draft }: { draft: Draft | Found }) {
  const change = (next: Draft | Found) =>
    taken(() => ("outline" in next ? changeFacts(next) : setEditor({ draft: next })));
  return (
    <>
      <h3>{draft.kind === "change" ? "Correct the outline" : `New ${draft.kind}`}</h3>
      {draft.kind === "deck" && (
        <DeckFields
          facts={draft.facts}
          onChange={(facts) => change({ ...draft, facts: { ...draft.facts, ...facts } })}
        />
      )}
      {draft.kind === "structure" && (
        <StructureFields
          facts={draft.facts}
          onChange={(facts) => change({ ...draft, facts: { ...draft.facts, ...facts } })}
        />
      )}
      {draft.kind === "hole" && (
        <p className="hint">A hole is an opening where nobody can stand. It is not checked.</p>
      )}
    </>
  );
}

function Overview() {
  const { vessel } = useSite();
  const { deck, structure } = useSelected();
  return (
    <>
      <div className="row">
        <button className="grow" onClick={() => startAdding(traceDeck)}>
          <Plus /> Add deck
        </button>
        <button className="grow" onClick={() => startAdding(traceStructure)}>
          <Plus /> Add structure
        </button>
      </div>
      <TemplateWarning />
      <ShapeList />
      <p className="hint">
        Levels are above {describeDatum(vessel)}. Decks and structures are checked. Enter every platform and
        bridge wing as a deck.
      </p>
      {structure ? (
        <StructureForm key={structure.id} structure={structure} />
      ) : (
        deck && <DeckForm key={deck.id} deck={deck} />
      )}
    </>
  );
}

export default function DecksPanel() {
  const draft = useEditor((state) => state.draft);
  const show3d = useEditor((state) => state.show3d);
  const selection = useEditor((state) => state.selection);
  const { ring } = useSelected();
  const { taking, drawingId } = useEditor();
  const drawing = useSite().drawings?.find(({ id }) => id === drawingId);
  const inHand = draft ?? (drawing && taking?.found);
  const corners = taking && drawing ? undefined : (draft?.corners ?? ring);
  useEffect(() => {
    const [largest] = currentSite().vessel.decks.toSorted((a, b) => areaOf([b]) - areaOf([a]));
    const state = useEditor.getState();
    if (largest && !state.selection && !state.draft && !state.drawingId)
      select({ kind: "deck", id: largest.id });
  }, []);
  return (
    <>
      <div className="row">
        <h2 className="grow">Decks</h2>
        {show3d && (
          <button className="primary" onClick={() => setEditor({ show3d: false })}>
            <PencilRuler /> Edit the plan
          </button>
        )}
      </div>
      {inHand ? <DraftForm draft={inHand} /> : <Overview />}
      {corners && (
        <Section title="Corners" folded>
          <CornerTable
            key={`${selection?.kind} ${selection?.id} ${selection?.hole}`}
            ring={corners}
            tracing={draft !== undefined && draft.kind !== "change"}
          />
        </Section>
      )}
      {!inHand && (
        <Section title="Steel plate" folded>
          <PlateSection />
        </Section>
      )}
      {!taking?.found && (
        <Section title="Drawing">
          <DrawingsSection />
        </Section>
      )}
      {!show3d && (
        <overStage.In>
          {taking && drawing ? <TakingWorkspace drawing={drawing} taking={taking} /> : <Workspace />}
        </overStage.In>
      )}
    </>
  );
}
