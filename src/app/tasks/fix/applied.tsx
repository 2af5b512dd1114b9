import { ClipboardCheck, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { create } from "zustand";
import type { Site } from "../../../site/site.ts";
import { showRecord } from "../../shared/record/shown-part.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { currentSite, edit, undo, useSite } from "../../shared/state/site-store.ts";

const useApplied = create<{ site?: Site; record?: ReactNode; planned?: boolean; unseen?: boolean }>(
  () => ({}),
);

/** Makes a change as one undo step. `record` says what was done, until the site next changes. */
export function apply(change: (site: Site) => Site, record: ReactNode): void {
  const before = currentSite();
  notifyError("The change was not made", edit(change));
  const site = currentSite();
  const planned = !!site.planned && (site.planned !== before.planned || site.antennas !== before.antennas);
  if (site !== before) useApplied.setState({ site, record, planned, unseen: true });
}

/** The button that was pressed has gone, so the keyboard's place moves here, once. */
function takeFocus(element: HTMLElement | null): void {
  if (!element || !useApplied.getState().unseen) return;
  useApplied.setState({ unseen: false });
  element.focus();
}

export function Applied() {
  const { site, record, planned } = useApplied();
  if (site !== useSite()) return null;
  return (
    <section className="card stack applied" aria-label="Applied" tabIndex={-1} ref={takeFocus}>
      {planned && (
        <>
          <p className="callout warning">
            <strong>This is planned, not done.</strong> Tick each change in the work list when it is done on
            board.
          </p>
          <button className="primary" onClick={() => showRecord("work")}>
            <ClipboardCheck /> Open the work list
          </button>
        </>
      )}
      {record}
      {!planned && <p className="hint">The verdict is true only after this is done on board.</p>}
      <button onClick={undo}>
        <Undo2 /> Undo this change
      </button>
    </section>
  );
}
