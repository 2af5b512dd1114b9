import { create } from "zustand";
import { InputError } from "../../../input/input-error.ts";
import { blankSite } from "../../../site/blank-site.ts";
import { joinRestrictedDecks } from "../../../site/join-restricted.ts";
import { checkPlanned, withPlansInStep } from "../../../site/planned.ts";
import { parseSite } from "../../../site/parse-site.ts";
import { type Site, type SiteInput } from "../../../site/site.ts";
import { keepUnchanged } from "../../../input/keep-unchanged.ts";

const UNDO_STEPS = 500;

/** Where an opened site came from: a sample, the user's stored vessels, or neither if it is new here. */
export type Origin = { sample: string } | { id: string; revision: number } | undefined;

interface SiteState {
  /** Always valid: an edit that would make it invalid is refused. */
  site: Site;
  past: Site[];
  future: Site[];
  /** The site as it was before the drag now under way. */
  beforeDrag?: Site;
  /** Counts the sites opened, so that views can start afresh for each. */
  opened: number;
  origin?: Origin;
}

/** A vessel or a record that an edit left alone is not checked again: on a large ship that would slow every drag. */
function parseEdited(edited: SiteInput, site: Site): Site {
  const { planned } = edited;
  const alone = (["vessel", "revisions", "options"] as const).filter(
    (field) => edited[field] === site[field],
  );
  const parsed = parseSite({
    ...edited,
    ...Object.fromEntries(alone.map((field) => [field, field === "vessel" ? { decks: [] } : undefined])),
    planned: undefined,
  });
  const whole = { ...parsed, ...Object.fromEntries(alone.map((field) => [field, site[field]])), planned };
  return checkPlanned(withPlansInStep(whole));
}

export const useSiteStore = create<SiteState>(() => ({
  site: blankSite(""),
  past: [],
  future: [],
  opened: 0,
}));
export const useSite = (): Site => useSiteStore((state) => state.site);
export const currentSite = (): Site => useSiteStore.getState().site;

export function openSite(site: Site, origin?: Origin): void {
  useSiteStore.setState(({ opened }) => ({
    site: joinRestrictedDecks(site),
    past: [],
    future: [],
    beforeDrag: undefined,
    opened: opened + 1,
    origin,
  }));
}

/**
 * The one way to change the open site. A refused edit changes nothing and returns the reason. Edits marked
 * `dragging` get a coarse check only, and make one undo step with the edit that ends the drag.
 */
export function edit(change: (site: Site) => SiteInput, { dragging = false } = {}): InputError | undefined {
  const { site, past, future, beforeDrag } = useSiteStore.getState();
  const before = beforeDrag ?? site;
  let next = site;
  let refusal: InputError | undefined;
  try {
    next = keepUnchanged(site, parseEdited(change(site), site));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refusal = error;
  }
  if (dragging) {
    useSiteStore.setState({ site: next, beforeDrag: before });
  } else if (keepUnchanged(before, next) === before) {
    useSiteStore.setState({ site: before, past, future, beforeDrag: undefined });
  } else {
    useSiteStore.setState({
      site: next,
      past: [...past, before].slice(-UNDO_STEPS),
      future: [],
      beforeDrag: undefined,
    });
  }
  return refusal;
}

export function undo(): void {
  const { site, past, future, beforeDrag } = useSiteStore.getState();
  const previous = past.at(-1);
  if (previous && !beforeDrag)
    useSiteStore.setState({ site: previous, past: past.slice(0, -1), future: [site, ...future] });
}

export function redo(): void {
  const { site, past, future, beforeDrag } = useSiteStore.getState();
  const [next, ...rest] = future;
  if (next && !beforeDrag) useSiteStore.setState({ site: next, past: [...past, site], future: rest });
}
