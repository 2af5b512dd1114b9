import { useMemo } from "react";
import { create } from "zustand";
import type { Vec2 } from "../../../geometry/frame.ts";
import type { Ring } from "../../../geometry/polygon.ts";
import { placementOf } from "../../../geometry/sheet.ts";
import { viewOfDeck, type SheetView } from "../../../site/drawing-edits.ts";
import type { Site } from "../../../site/site.ts";
import { deckUnder } from "../../../site/vessel-edits.ts";
import type { Deck, Structure } from "../../../site/vessel.ts";
import { currentSite, useSite, useSiteStore } from "../../shared/state/site-store.ts";
import { useView } from "../../shared/state/view-store.ts";

export interface Selection {
  kind: "deck" | "structure";
  id: string;
  /** The hole being edited; otherwise the outline is. */
  hole?: number;
}

export type DeckFacts = Pick<Deck, "name" | "z" | "access">;
export type StructureFacts = Pick<Structure, "name" | "bottomZ" | "topZ" | "look">;

/** Corners that are not in the site yet: a new shape, or a `change` to the selected one that was refused. */
export type Draft = { corners: Ring; fault?: { text: string; at?: Vec2; overridable?: boolean } } & (
  | { kind: "deck"; facts: DeckFacts; view?: SheetView }
  | { kind: "structure"; facts: StructureFacts }
  | { kind: "hole" | "change" }
);

/** An outline that was found on the sheet, and waits for its place and level. */
export type Found = {
  /** Where the sheet draws it. */
  outline: Ring;
  /** How far that is from its place on the ship, once each is known. */
  offsetX?: number;
  offsetY?: number;
} & ({ kind: "deck"; facts: DeckFacts } | { kind: "structure"; facts: StructureFacts });

/** Decks and structures are being taken from a sheet by clicks. */
export interface Taking {
  found?: Found;
  /** A click that was made while the scale was set. */
  startAt?: Vec2;
  noSideView?: boolean;
  newBaseline?: boolean;
  /** A click that looked wrong. It is taken if it is made again. */
  queriedAt?: Vec2;
  fault?: string;
}

/** Kept outside the panel, so that a half-finished trace outlasts a visit to another task. */
interface EditorState {
  selection?: Selection;
  corner?: number;
  draft?: Draft;
  taking?: Taking;
  rectangle: boolean;
  /** The sheet is being slid to another deck's view, by its centreline or by one matching point. */
  liningUp?: { by: "centreline" | "point"; from?: Vec2 };
  /** The drawing shown where a deck has none of its own. */
  drawingId?: string;
  opacity: number;
  snapping: boolean;
  /** In the user's unit of length. */
  gridStep: number;
  carrying: boolean;
  show3d: boolean;
}

const INITIAL: EditorState = {
  rectangle: false,
  opacity: 0.7,
  snapping: true,
  gridStep: 0.1,
  carrying: true,
  show3d: false,
};

export const useEditor = create<EditorState>(() => INITIAL);
export const setEditor = useEditor.setState;

export const select = (selection: Selection | undefined): void =>
  setEditor({ selection, corner: undefined, liningUp: undefined });

/** What a selection refers to. `deck` is the selected deck, or the one under the selected structure. */
export function resolve({ vessel }: Site, selection: Selection | undefined) {
  const structure =
    selection?.kind === "structure" ? vessel.structures.find(({ id }) => id === selection.id) : undefined;
  const own = selection?.kind === "deck" ? vessel.decks.find(({ id }) => id === selection.id) : undefined;
  const ring = selection?.hole === undefined ? (structure ?? own)?.outline : own?.holes[selection.hole];
  return { structure, deck: structure ? deckUnder(vessel, structure) : own, ring };
}

export function useSelected() {
  const site = useSite();
  const selection = useEditor((state) => state.selection);
  return useMemo(() => resolve(site, selection), [site, selection]);
}

/** The drawing to show under the deck in hand, and how it lies. */
export function sheetShown(site: Site, deck: Deck | undefined, { draft, drawingId }: EditorState) {
  const view = draft?.kind === "deck" ? draft.view : viewOfDeck(site, deck?.id);
  const find = (wanted?: string) => site.drawings?.find(({ id }) => id === wanted);
  const own = find(view?.drawingId);
  const drawing = own ?? find(drawingId) ?? site.drawings?.[0];
  if (!drawing) return undefined;
  const placement = placementOf(drawing.marks, own && view?.px);
  return { drawing, placement, view: { drawingId: drawing.id, px: placement.px } };
}

export function currentSheet() {
  const state = useEditor.getState();
  return sheetShown(currentSite(), resolve(currentSite(), state.selection).deck, state);
}

// A deck picked out elsewhere, as from the verdict, is the one in hand here too.
useView.subscribe(({ isolatedDeckId: id }, before) => {
  if (id !== undefined && id !== before.isolatedDeckId && !useEditor.getState().draft)
    select({ kind: "deck", id });
});

// Another ship starts afresh. After an undo, whatever no longer exists is let go.
useSiteStore.subscribe(({ site, opened }, before) => {
  const { selection, draft, taking } = useEditor.getState();
  if (taking?.found && site.vessel.decks !== before.site.vessel.decks)
    setEditor({ taking: { noSideView: taking.noSideView } });
  if (opened !== before.opened) setEditor(INITIAL, true);
  else if (selection && site.vessel !== before.site.vessel && !resolve(site, selection).ring) {
    select(resolve(site, { ...selection, hole: undefined }).ring && { ...selection, hole: undefined });
    if (draft?.kind === "change") setEditor({ draft: undefined });
  }
});
