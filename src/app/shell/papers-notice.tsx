import { FileClock } from "lucide-react";
import { useDeferredValue } from "react";
import { showRecord } from "../shared/record/shown-part.ts";
import { papersStateOf } from "../shared/record/since-issue.ts";
import { useSiteStore } from "../shared/state/site-store.ts";
import "./papers-notice.css";

const WORDS = { "out-of-date": "Papers out of date", unknown: "Record damaged" };

/** Says that the ship has changed since its last revision. It waits for the end of a drag. */
export default function PapersNotice() {
  const state = papersStateOf(useDeferredValue(useSiteStore(({ site, beforeDrag }) => beforeDrag ?? site)));
  return (
    <output className="papers-notice">
      {(state === "out-of-date" || state === "unknown") && (
        <button onClick={() => showRecord("revisions")}>
          <FileClock /> {WORDS[state]}
        </button>
      )}
    </output>
  );
}
