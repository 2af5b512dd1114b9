import { ChevronsDown, ChevronsUp } from "lucide-react";
import { useRef } from "react";
import { flushSync } from "react-dom";
import { useNewReading } from "../shared/marks/new-reading.ts";
import { usePickStore, useSheet } from "../shared/stage/slots.ts";
import { useView } from "../shared/state/view-store.ts";
import { PHONE } from "../shared/ui/use-phone.ts";

/* On a narrow screen the panel is a sheet under the picture, which is pulled up for a long form. */

const PULL_PX = 12;

const lower = () => useSheet.setState({ raised: false });

// The sheet gives way whenever there is something new to see or to tap in the picture.
useView.subscribe(({ task, probe }, before) => {
  if (task !== before.task || (probe && probe !== before.probe)) lower();
});
usePickStore.subscribe(({ tool }) => tool && lower());
useNewReading.subscribe(({ at }, before) => before.at && !at && lower());

// A field that is to be typed in is lifted clear of a phone's keyboard.
addEventListener("focusin", ({ target }) => {
  if (!PHONE.matches || !(target instanceof Element) || target.closest("dialog")) return;
  if (!target.matches(".panel :is(input[type=text], textarea)")) return;
  requestAnimationFrame(() => {
    if (target !== document.activeElement || useSheet.getState().raised) return;
    flushSync(() => useSheet.setState({ raised: true }));
    target.scrollIntoView({ block: "start" });
  });
});

/** Tapped or pulled. */
export function SheetGrip() {
  const { raised } = useSheet();
  const press = useRef({ y: 0, pulled: false });
  return (
    <button
      className="sheet-grip"
      aria-label={raised ? "Less of the panel" : "More of the panel"}
      aria-expanded={raised}
      onPointerDown={({ currentTarget, pointerId, clientY }) => {
        currentTarget.setPointerCapture(pointerId);
        press.current = { y: clientY, pulled: false };
      }}
      onPointerUp={({ clientY }) => {
        press.current.pulled = Math.abs(clientY - press.current.y) > PULL_PX;
        if (press.current.pulled) useSheet.setState({ raised: clientY < press.current.y });
      }}
      onClick={({ detail }) => {
        if (detail === 0 || !press.current.pulled) useSheet.setState({ raised: !raised });
      }}
    >
      {raised ? <ChevronsDown /> : <ChevronsUp />}
      {raised ? "Less" : "More"}
    </button>
  );
}
