import { Play, Timer } from "lucide-react";
import { useEffect, useState } from "react";
import type { Show } from "../../../../export/briefing.ts";
import { describeAssumptions, isDraft } from "../../../../exposure/describe.ts";
import { say } from "../../../../language/message.ts";
import { Both } from "../../../../widgets/both.tsx";
import { MachineNote } from "../line.tsx";
import HandoutButton from "../handout/handout-button.tsx";
import { Player } from "../player.tsx";

/** The exported file's first page. A browser grants full screen only on a key or a click, which this gives it. */
export function Cover({ show }: { show: Show }) {
  const { site, assessment, plan, units, steps, date, version } = show;
  const [playing, setPlaying] = useState<{ from?: string; induction?: boolean }>();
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
      <p>
        <Both message={say("cover.title")} />
      </p>
      <h1>{site.name}</h1>
      {isDraft(assessment) && (
        <p>
          <Both message={say("cover.draft")} />
        </p>
      )}
      <div className="row">
        <button className="primary" onClick={() => setPlaying({})}>
          <Play /> <span><Both message={say("cover.start")} /></span>
        </button>
        <button onClick={() => setPlaying({ induction: true })}>
          <Timer /> <span><Both message={say("induction.title")} /></span>
        </button>
        {resumeAt > 0 && (
          <button onClick={() => setPlaying({ from: leftAt })}>Resume at {resumeAt + 1}</button>
        )}
        <HandoutButton {...{ site, assessment, plan, units }} />
      </div>
      <small>Step with a clicker, the arrow keys or the space bar. Escape leaves.</small>
      <small>
        Made on {date} with radhaz-deck {version}. {describeAssumptions(assessment, site)}.
      </small>
      <small>
        <Both message={say("cover.changed")} />
      </small>
      <MachineNote />
      {playing && (
        <Player
          show={show}
          {...playing}
          onLeave={(key) => {
            setPlaying(undefined);
            setLeftAt(key);
          }}
        />
      )}
    </main>
  );
}
