import { Play } from "lucide-react";
import { useEffect, useState } from "react";
import type { Show } from "../../../../export/briefing.ts";
import { describeAssumptions, isDraft } from "../../../../exposure/describe.ts";
import HandoutButton from "../handout/handout-button.tsx";
import { Player } from "../player.tsx";

/** The exported file's first page. A browser grants full screen only on a key or a click, which this gives it. */
export function Cover({ show }: { show: Show }) {
  const { site, assessment, plan, units, steps, date, version } = show;
  const [playing, setPlaying] = useState<{ from?: string }>();
  const [leftAt, setLeftAt] = useState<string>();
  const resumeAt = steps.findIndex(({ key }) => key === leftAt);

  useEffect(() => {
    function onKey({ key, target }: KeyboardEvent) {
      const forward = key === "PageDown" || key === "ArrowRight" || (key === " " && target === document.body);
      if (forward && !playing) setPlaying({ from: leftAt });
    }
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [playing, leftAt]);

  return (
    <main className="brief-cover">
      <p>Radio-frequency safety briefing{isDraft(assessment) && " (draft)"}</p>
      <h1>{site.name}</h1>
      <div className="row">
        <button className="primary" onClick={() => setPlaying({})}>
          <Play /> Start the briefing
        </button>
        {resumeAt > 0 && (
          <button onClick={() => setPlaying({ from: leftAt })}>Resume at {resumeAt + 1}</button>
        )}
        <HandoutButton {...{ site, assessment, plan, units }} />
      </div>
      <small>Step with a clicker, the arrow keys or the space bar. Escape leaves.</small>
      <small>
        Made on {date} with radhaz-deck {version}. {describeAssumptions(assessment, site)}.
        <br />
        If antennas or decks have changed since, ask for a new briefing.
      </small>
      {playing && (
        <Player
          show={show}
          from={playing.from}
          onLeave={(key) => {
            setPlaying(undefined);
            setLeftAt(key);
          }}
        />
      )}
    </main>
  );
}
