import { useState } from "react";
import { changeMarking, addSign, moveSign, removeSign } from "../../../marking/sign-edits.ts";
import type { PlannedSign } from "../../../marking/sign-plan.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import { entranceKey, signKey } from "../../../widgets/marking/pins.ts";
import { freeId } from "../../../site/edits.ts";
import { markingOf, type Entrance, type SignLevel } from "../../../site/marking.ts";
import type { Site } from "../../../site/site.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { currentSite, edit, useSite } from "../../shared/state/site-store.ts";

export type MarkEditing = ReturnType<typeof useMarkEditing>;

const lastPlacedId = () => markingOf(currentSite()).placedSigns.at(-1)?.id;

/** The selected sign or entrance, and the edits to both. `pending` says that `planned` lacks the latest edit. */
export function useMarkEditing(planned: PlannedSign[], pending: boolean) {
  const site = useSite();
  const { entrances } = markingOf(site);
  const [selectedKey, select] = useState<string>();
  // A moved sign is shown where it was put until the plan catches up, so that its form keeps the focus.
  const [moved, setMoved] = useState<{ site: Site; signs: PlannedSign[] }>();
  const signs = pending && moved?.site === site ? moved.signs : planned;

  const editEntrances = (change: (list: Entrance[]) => Entrance[]) =>
    edit((before) => changeMarking(before, (marking) => ({ entrances: change(marking.entrances) })));
  const sign = signs.find((each) => signKey(each) === selectedKey);
  const entrance = entrances.find((each) => entranceKey(each) === selectedKey);

  return {
    signs,
    entrances,
    selectedKey,
    select,
    sign,
    entrance,
    changeSign(old: PlannedSign, at: Vec3, level = old.level) {
      const refusal = edit((before) => moveSign(before, old, at, level));
      if (refusal) return refusal;
      const now: PlannedSign = {
        ...old,
        at,
        level,
        reason: "placed",
        placedId: old.placedId ?? lastPlacedId(),
      };
      setMoved({ site: currentSite(), signs: signs.map((each) => (each === old ? now : each)) });
      select(signKey(now));
      return undefined;
    },
    changeEntrance(old: Entrance, change: Partial<Entrance>) {
      select(entranceKey(old));
      return editEntrances((list) =>
        list.map((each) => (each.id === old.id ? { ...each, ...change } : each)),
      );
    },
    addSign(at: Vec3, level: SignLevel) {
      const refusal = edit((before) => addSign(before, at, level));
      notifyError("The sign was not added", refusal);
      if (!refusal) select(signKey({ at, level, placedId: lastPlacedId() }));
    },
    addEntrance(at: Vec3, kind: Entrance["kind"]) {
      const added = { id: freeId(kind, entrances), kind, at };
      notifyError(
        `The ${kind} was not added`,
        editEntrances((list) => [...list, added]),
      );
      select(entranceKey(added));
    },
    removeSelected() {
      if (sign)
        notifyError(
          "The sign was not removed",
          edit((before) => removeSign(before, sign)),
        );
      if (entrance) editEntrances((list) => list.filter(({ id }) => id !== entrance.id));
      select(undefined);
    },
  };
}
