import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import type { Site } from "../../../site/site.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { currentSite, edit, undo, useSite } from "../../shared/state/site-store.ts";

const useApplied = create<{ site?: Site; record?: ReactNode; unseen?: boolean }>(() => ({}));

/** Makes a change as one undo step. `record` says what was done, until the site next changes. */
export function apply(change: (site: Site) => Site, record: ReactNode): void {
  const before = currentSite();
  notifyError("The change was not made", edit(change));
  if (currentSite() !== before) useApplied.setState({ site: currentSite(), record, unseen: true });
}

/** The button that was pressed has gone, so the keyboard's place moves here, once. */
function takeFocus(element: HTMLElement | null): void {
  if (!element || !useApplied.getState().unseen) return;
  useApplied.setState({ unseen: false });
  element.focus();
}

export function Applied() {
  const { site, record } = useApplied();
  if (site !== useSite()) return null;
  return (
    <section className="card stack applied" aria-label="Applied" tabIndex={-1} ref={takeFocus}>
      {record}
      <p className="hint">The verdict holds only once this is done on board.</p>
      <button onClick={undo}>
        <Undo2 /> Undo this change
      </button>
    </section>
  );
}
