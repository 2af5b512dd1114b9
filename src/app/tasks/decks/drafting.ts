import type { Vec2 } from "../../../geometry/frame.ts";
import { middleOf } from "../../../import/sheet/laid-sheet.ts";
import { formatLength } from "../../../rf/units.ts";
import { boundsOf, findSelfCrossing, signedArea, type Ring } from "../../../geometry/polygon.ts";
import { completedByMirror, rectangleBetween, shifted, withoutRepeats } from "../../../geometry/reshape.ts";
import { InputError } from "../../../input/input-error.ts";
import { setDeckView, type SheetView } from "../../../site/drawing-edits.ts";
import { slideShape } from "../../../site/move-shapes.ts";
import type { Site } from "../../../site/site.ts";
import {
  addDeck,
  addStructure,
  changeDeck,
  changeStructure,
  sharedAreaM2,
  USUAL_DECK_HEIGHT_M,
} from "../../../site/vessel-edits.ts";
import { notify, notifyError } from "../../shared/state/notices.ts";
import { currentSite, edit, useSiteStore } from "../../shared/state/site-store.ts";
import { setView, useView } from "../../shared/state/view-store.ts";
import { focusRefusedField } from "../../shared/ui/refused-field.ts";
import { carry } from "./carry.ts";
import {
  currentSheet,
  resolve,
  select,
  setEditor,
  useEditor,
  type DeckFacts,
  type Draft,
  type Selection,
  type StructureFacts,
} from "./editor-store.ts";

const selected = () => resolve(currentSite(), useEditor.getState().selection);
const oneDeckUp = (z: number): number => +(z + USUAL_DECK_HEIGHT_M).toFixed(3);
const start = (draft: Draft): void =>
  setEditor({
    draft,
    taking: undefined,
    corner: undefined,
    liningUp: undefined,
    rectangle: false,
    show3d: false,
  });

export function nextDeckFacts(): DeckFacts {
  const { decks } = currentSite().vessel;
  return decks.length === 0
    ? { name: "Main deck", z: 0, access: "general" }
    : {
        name: `Deck ${decks.length + 1}`,
        z: oneDeckUp(Math.max(...decks.map(({ z }) => z))),
        access: "general",
      };
}

export const nextStructureFacts = (bottomZ: number): StructureFacts => ({
  name: `Structure ${currentSite().vessel.structures.length + 1}`,
  bottomZ,
  topZ: oneDeckUp(bottomZ),
});

/** With a drawing, outlines are taken from it by clicks. Without one they are traced. */
export function startAdding(trace: () => void): void {
  const drawingId = currentSheet()?.drawing.id;
  if (drawingId === undefined) trace();
  else setEditor({ taking: {}, drawingId, show3d: false });
}

/** On a drawing, every deck after the first begins with finding its view on the sheet. */
export function traceDeck(): void {
  const view = currentSheet()?.view;
  start({ kind: "deck", corners: [], facts: nextDeckFacts(), view });
  if (view && currentSite().vessel.decks.length > 0) setEditor({ liningUp: { by: "centreline" } });
}

export const traceStructure = (): void =>
  start({ kind: "structure", corners: [], facts: nextStructureFacts(selected().deck?.z ?? 0) });

export const startHole = (): void => start({ kind: "hole", corners: [] });

export function selectNewest(kind: Selection["kind"]): void {
  const { decks, structures } = currentSite().vessel;
  select({ kind, id: (kind === "deck" ? decks : structures).at(-1)!.id });
}

function faultOf(ring: Ring): Draft["fault"] {
  if (ring.length < 3) return { text: "An outline needs at least three corners." };
  const at = findSelfCrossing(ring);
  if (at)
    return {
      text: "The outline crosses itself at the red cross. Move or delete a corner to undo the crossing.",
      at,
    };
  return Math.abs(signedArea(ring)) < 1e-6
    ? { text: "The outline encloses no area. Move a corner off the line." }
    : undefined;
}

/** Bridge wings and platforms reach this far past the hull. */
const OVERHANG_M = 3;

/** A deck that is mostly beside the ship was most likely traced on a view that is not lined up. */
function besideShip(ring: Ring): Draft["fault"] {
  const { vessel, drawings } = currentSite();
  if (!drawings || vessel.decks.length === 0) return undefined;
  const ship = boundsOf(vessel.decks.flatMap(({ outline }) => outline));
  const [x, y] = middleOf(ring);
  const outM = Math.max(ship.minX - x, x - ship.maxX, ship.minY - y, y - ship.maxY);
  if (outM <= OVERHANG_M) return undefined;
  const far = formatLength(outM, useView.getState().units, 0);
  return {
    text: `This deck lies ${far} outside the rest of the ship, so its view may not be lined up. Discard it and line up the sheet. If it is right, press Finish again.`,
    overridable: true,
  };
}

function applied(site: Site, draft: Draft, ring: Ring): Site {
  if (draft.kind === "deck")
    return addDeck(site, { ...draft.facts, outline: ring, holes: [] }, draft.view ?? currentSheet()?.view);
  if (draft.kind === "structure") return addStructure(site, { ...draft.facts, outline: ring });
  const { deck, structure } = selected();
  const hole = draft.kind === "hole" ? deck?.holes.length : useEditor.getState().selection?.hole;
  if (structure) return changeStructure(site, structure.id, { outline: ring });
  if (!deck) throw new InputError("The deck is no longer there. Redo brings it back.");
  if (hole === undefined) return changeDeck(site, deck.id, { outline: ring });
  if (sharedAreaM2(ring, deck.outline) === 0)
    throw new InputError("The hole lies outside the deck. Move it onto the deck.");
  return changeDeck(site, deck.id, { holes: deck.holes.toSpliced(hole, 1, ring) });
}

/** Puts a draft in the site as one undo step, or keeps it and returns the reason why not. */
export function commit(draft: Draft, ring: Ring): Draft["fault"] {
  const traced = draft.kind === "deck" && !useEditor.getState().taking && !draft.fault?.overridable;
  const unread = "facts" in draft && focusRefusedField(".panel");
  const fault = unread
    ? { text: "A field in the panel was refused. Correct it, then Finish." }
    : (faultOf(ring) ?? (traced ? besideShip(ring) : undefined));
  const refusal = fault ? undefined : edit((site) => applied(site, draft, ring));
  if (fault || refusal) {
    const reason = fault ?? { text: refusal!.detail };
    // A deck that was mirrored is kept whole, so that Finish takes what the user saw.
    setEditor({ draft: { ...draft, ...(fault?.overridable && { corners: ring }), fault: reason } });
    return reason;
  }
  setEditor({ draft: undefined });
  if (draft.kind === "deck" || draft.kind === "structure") selectNewest(draft.kind);
  const { deck } = selected();
  if (draft.kind === "hole" && deck) select({ kind: "deck", id: deck.id, hole: deck.holes.length - 1 });
  return undefined;
}

export function finishDraft(): void {
  const { draft } = useEditor.getState();
  if (draft) commit(draft, withoutRepeats(draft.corners));
}

export function finishByMirror(): void {
  const { draft } = useEditor.getState();
  if (!draft) return;
  const whole = completedByMirror(draft.corners);
  const text =
    "The corners lie on both sides of the centreline. To mirror, trace one side only, from end to end.";
  if (whole) commit(draft, whole);
  else setEditor({ draft: { ...draft, fault: { text } } });
}

export function discardDraft(): void {
  const { draft, selection } = useEditor.getState();
  const { opened } = useSiteStore.getState();
  setEditor({ draft: undefined, liningUp: undefined, corner: undefined });
  if (!draft || draft.kind === "change" || draft.corners.length < 2) return;
  const run = () => {
    if (opened === useSiteStore.getState().opened) setEditor({ draft, selection });
  };
  notify({ kind: "done", text: "The tracing was discarded.", action: { label: "Bring it back", run } });
}

/** Changes the corners in hand: those being traced, or else those of the selected outline. */
export function setCorners(corners: Ring): void {
  const { draft } = useEditor.getState();
  if (!draft || draft.kind === "change") commit({ kind: "change", corners }, corners);
  else setEditor({ draft: { ...draft, corners, fault: draft.fault?.at && faultOf(corners) } });
}

export function traceCorner(point: Vec2): void {
  const { draft, rectangle } = useEditor.getState();
  if (!draft) return;
  const [first, second] = draft.corners;
  if (rectangle && first && !second) {
    const corners = rectangleBetween(first, point);
    commit({ ...draft, corners }, corners);
  } else setCorners([...draft.corners, point]);
}

export function deleteCorner(index: number): void {
  const { draft } = useEditor.getState();
  const corners = draft?.corners ?? selected().ring ?? [];
  if (index >= corners.length || (corners.length <= 3 && (!draft || draft.kind === "change"))) return;
  setEditor({ corner: undefined });
  setCorners(corners.toSpliced(index, 1));
}

/** Moves the outline in hand. A deck or structure takes what is on it. */
export function moveShape(by: Vec2): InputError | undefined {
  const { draft, selection } = useEditor.getState();
  const { deck, structure, ring = [] } = selected();
  const shape = structure ?? deck;
  if (draft || !shape || selection?.hole !== undefined) {
    setCorners(shifted(draft?.corners ?? ring, by));
    return undefined;
  }
  return carry(shape, (site, carrying) => slideShape(site, shape, by, carrying));
}

/** Shows another view of a sheet under the deck in hand, and remembers it for that deck. */
export function showView(view: SheetView): void {
  const { draft } = useEditor.getState();
  const { deck } = selected();
  setEditor({ liningUp: undefined, drawingId: view.drawingId });
  if (draft?.kind === "deck") setEditor({ draft: { ...draft, view } });
  else if (deck)
    notifyError(
      "The drawing was not moved",
      edit((site) => setDeckView(site, deck.id, view)),
    );
}

function isTracing(): boolean {
  const { draft, taking } = useEditor.getState();
  return (draft?.corners.length ?? 0) > 1 || !!taking?.found;
}

// An unfinished outline is neither stored nor checked, so it must not be left behind unnoticed.
addEventListener("beforeunload", (event) => isTracing() && event.preventDefault());
useView.subscribe(({ task }, before) => {
  if (before.task !== "decks" || task === "decks" || !isTracing()) return;
  notify({
    kind: "warning",
    text: "An outline under Decks is unfinished, so it is neither saved nor checked.",
    action: { label: "Go back to it", run: () => setView({ task: "decks" }) },
  });
});
