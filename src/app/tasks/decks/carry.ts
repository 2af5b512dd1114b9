import type { InputError } from "../../../input/input-error.ts";
import { markingOf } from "../../../site/marking.ts";
import { nameOf, type Site } from "../../../site/site.ts";
import type { Deck, Structure } from "../../../site/vessel.ts";
import { notify } from "../../shared/state/notices.ts";
import { currentSite, edit } from "../../shared/state/site-store.ts";
import { useEditor } from "./editor-store.ts";

const located = (site: Site) => [
  ...site.antennas,
  ...site.vessel.structures,
  ...site.vessel.decks,
  ...(site.readings ?? []),
  ...markingOf(site).entrances,
];

/** Makes a move of a shape, and says by name what it took with it. */
export function carry(
  shape: Deck | Structure,
  move: (site: Site, carrying: boolean) => Site,
): InputError | undefined {
  const before = located(currentSite());
  const refusal = edit((site) => move(site, useEditor.getState().carrying));
  const moved = located(currentSite())
    .filter((item, i) => item !== before[i] && before[i] !== shape)
    .map(nameOf);
  const more = moved.length > 6 ? ` and ${moved.length - 6} more` : "";
  if (moved.length > 0)
    notify({ kind: "done", text: `Moved with ${nameOf(shape)}: ${moved.slice(0, 6).join(", ")}${more}.` });
  return refusal;
}
