import { useLayoutEffect, useRef, useState } from "react";
import type { Line } from "../../../aloft/describe.ts";
import { useEnglish } from "../../shared/language/use-english.ts";
import { SwitchedAtField } from "../../shared/marks/switched-at-field.tsx";
import { useSheet } from "../../shared/stage/slots.ts";
import { usePhone } from "../../shared/ui/use-phone.ts";
import { tick, useChecklist } from "./checklist-store.ts";

/** For the button that stays at the foot of the panel. */
const FOOT_PX = 60;

const clockTime = (atMs: number): string =>
  new Date(atMs).toLocaleTimeString("en-GB", { hour: "2-digit", minute: "2-digit" });

function Item({ line: { antenna, name, why, how }, compact }: { line: Line; compact: boolean }) {
  const english = useEnglish();
  const atMs = useChecklist(({ list }) => list.ticks.find(({ antennaId }) => antennaId === antenna.id)?.atMs);
  return (
    <li className={how ? "card wide" : "card"}>
      <label className="tick">
        <input
          type="checkbox"
          checked={atMs !== undefined}
          onChange={({ target }) => tick(antenna.id, target.checked)}
        />
        <span className="grow">
          <strong>{name}</strong> {atMs !== undefined && <time>ticked {clockTime(atMs)}</time>}
          {!compact && <span className="hint">{english(why)}</span>}
          {how && <span className="how">{english(how)}</span>}
        </span>
      </label>
      {!compact && <SwitchedAtField antenna={antenna} />}
    </li>
  );
}

/** Where the panel is a sheet under the picture, raises it as far as is needed to show all of a list. */
function useShownWhole(wanted: boolean) {
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    if (!wanted) return;
    const panel = list.current!.closest<HTMLElement>(".panel")!;
    const top = panel.getBoundingClientRect().top - panel.scrollTop;
    const neededPx = list.current!.getBoundingClientRect().bottom - top + FOOT_PX;
    panel.parentElement!.style.setProperty("--list-height", `${neededPx}px`);
    if (neededPx > panel.offsetHeight) useSheet.setState({ raised: true });
  }, [wanted]);
  return list;
}

/** The antennas to tick. A phone starts with the names alone, so that all fit on its screen. */
export function ToIsolate({ lines, showWhole }: { lines: Line[]; showWhole: boolean }) {
  const phone = usePhone();
  const [detailed, setDetailed] = useState(false);
  const compact = phone && !detailed;
  const list = useShownWhole(showWhole);
  return (
    <>
      <h3>Switch off and lock out each one, then tick it</h3>
      <ul ref={list} className={compact ? "to-isolate compact" : "to-isolate"} aria-label="Isolate">
        {lines.map((line) => (
          <Item key={line.antennaId} line={line} compact={compact} />
        ))}
      </ul>
      {phone && (
        <button aria-pressed={detailed} onClick={() => setDetailed(!detailed)}>
          Show why, and where each is switched
        </button>
      )}
    </>
  );
}
