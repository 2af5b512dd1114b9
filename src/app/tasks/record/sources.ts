import { create } from "zustand";
import { joinRestrictedDecks } from "../../../site/join-restricted.ts";
import { asFitted } from "../../../site/planned.ts";
import { restoreOption, restoreRevision, stateOf, type Restored } from "../../../site/revisions.ts";
import type { Site } from "../../../site/site.ts";
import { readSiteFile } from "../../shared/library/site-files.ts";
import { loadVessel } from "../../shared/library/vessel-db.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { useSiteStore } from "../../shared/state/site-store.ts";
import { openStored, type Opened } from "./stored-layout.ts";

/* The layouts that can be compared, and the two that are chosen. */

export interface Source {
  key: string;
  label: string;
  /** It is not the ship on board, so its verdict is never shown in green. */
  proposed?: boolean;
  open(): Opened;
}

export type Side = "A" | "B";

export const PLAN_KEY = "plan";
export const optionKey = (id: string): string => `option ${id}`;
export const vesselKey = (id: string): string => `vessel ${id}`;
export const vesselLabel = ({ name }: { name: string }): string => `Your vessel: ${name}`;

const whole = (site: Site): Restored => ({ site, state: stateOf(site) });

/** Those that the open site holds. */
export function ownSources(site: Site): Source[] {
  const stored = (key: string, label: string, restore: () => Restored): Source => ({
    key,
    label,
    open: () => openStored(site, label, restore),
  });
  return [
    { key: "today", label: "Today's layout", open: () => whole(site) },
    ...(site.planned
      ? [{ key: "fitted", label: "The ship as fitted", open: () => whole(asFitted(site)) }]
      : []),
    { key: PLAN_KEY, label: "The recommended plan", proposed: true, open: () => whole(site) },
    ...(site.options ?? []).map((option) => ({
      ...stored(optionKey(option.id), `Option: ${option.id}`, () => restoreOption(site, option)),
      proposed: true,
    })),
    ...(site.revisions ?? [])
      .toReversed()
      .map((revision) =>
        stored(`revision ${revision.id}`, `Revision ${revision.id}`, () => restoreRevision(site, revision)),
      ),
  ];
}

/** The key of one of the site's own sources, or another site. */
export const useChosen = create<Partial<Record<Side, string | Source>>>(() => ({}));

// Another ship may have an option or a revision of the same name.
useSiteStore.subscribe(({ opened }, before) => opened !== before.opened && useChosen.setState({}, true));

/** With no choice, or one that has gone, it is what is on board against what is planned or recommended. */
export function sourceFor(side: Side, chosen: string | Source | undefined, own: Source[]): Source {
  if (typeof chosen === "object") return chosen;
  const find = (wanted?: string) => own.find(({ key }) => key === wanted);
  const usual = find("fitted") ? { A: "fitted", B: "today" } : { A: "today", B: PLAN_KEY };
  return find(chosen) ?? find(usual[side])!;
}

/** A choice that is made while the other site is being read stands. */
async function chooseOther(side: Side, subject: string, read: () => Promise<[string, string, Site]>) {
  const before = useChosen.getState()[side];
  try {
    const [key, label, site] = await read();
    const opened = whole(joinRestrictedDecks(site));
    if (useChosen.getState()[side] === before)
      useChosen.setState({ [side]: { key, label, open: () => opened } });
  } catch (error) {
    notifyError(`${subject} was not compared`, error);
  }
}

export const chooseFile = (side: Side, file: File): Promise<void> =>
  chooseOther(side, file.name, async () => ["file", `File: ${file.name}`, await readSiteFile(file)]);

export const chooseVessel = (side: Side, id: string): Promise<void> =>
  chooseOther(side, "The vessel", async () => {
    const { site } = await loadVessel(id);
    return [vesselKey(id), vesselLabel(site), site];
  });
