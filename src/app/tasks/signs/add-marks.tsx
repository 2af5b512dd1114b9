import { Plus } from "lucide-react";
import { useState } from "react";
import type { RestrictionZone } from "../../../marking/restriction-zones.ts";
import { SIGN_REACH_M } from "../../../marking/sign-plan.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import { distanceTo } from "../../../geometry/polygon.ts";
import { insideOf } from "../../../scene/decks/zone-sketch.ts";
import { SIGN_LEVELS, type Entrance, type SignLevel } from "../../../site/marking.ts";
import { lookAt } from "../../shared/stage/look-at.ts";
import { usePickTool } from "../../shared/stage/slots.ts";
import { notify } from "../../shared/state/notices.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useView } from "../../shared/state/view-store.ts";
import { deckAt, firstOnDeck } from "../../shared/marks/places.ts";
import type { MarkEditing } from "./use-mark-editing.ts";

type Kind = Entrance["kind"] | "sign";

/** The gravest sign that a zone within reach calls for. */
const levelAt = ([x, y, z]: Vec3, zones: RestrictionZone[]): SignLevel =>
  SIGN_LEVELS.findLast((level) =>
    zones.some((zone) => zone.level === level && zone.z === z && distanceTo([zone], [x, y]) <= SIGN_REACH_M),
  ) ?? "notice";

export const notifyOffDeck = (): void =>
  notify({ kind: "warning", text: "That place is not on a deck, so nothing was changed." });

/** Returns a maker of the controls that add a mark, by a click on the ship or by coordinates. */
export function useAddMarks(editing: MarkEditing, zones: RestrictionZone[]) {
  const { decks } = useSite().vessel;
  const isolatedDeckId = useView((view) => view.isolatedDeckId);
  const [adding, setAdding] = useState<Kind>();

  function add(at: Vec3 | undefined) {
    if (!at) return notifyOffDeck();
    if (adding === "sign") editing.addSign(at, levelAt(at, zones));
    else if (adding) editing.addEntrance(at, adding);
    setAdding(undefined);
  }
  usePickTool(
    adding && `Click the deck where the ${adding} is.`,
    ({ at }) => add(firstOnDeck(decks, at)),
    () => setAdding(undefined),
  );

  const [zone] = zones;
  const usual =
    decks.find(({ id }) => id === isolatedDeckId) ??
    (zone && deckAt(decks, [...insideOf(zone), zone.z])) ??
    decks[0];
  return (kinds: Kind[]) => (
    <div className="row">
      {kinds.map((kind) => (
        <button
          key={kind}
          disabled={!usual}
          aria-pressed={adding === kind}
          onClick={() => {
            editing.select(undefined);
            setAdding(adding === kind ? undefined : kind);
          }}
        >
          <Plus /> Add a {kind}
        </button>
      ))}
      {usual && adding && kinds.includes(adding) && (
        <button
          className="link"
          onClick={() => {
            const at: Vec3 = [...insideOf(usual), usual.z];
            add(firstOnDeck(decks, at));
            lookAt(at, 0, usual.id);
          }}
        >
          Type its place instead
        </button>
      )}
    </div>
  );
}
