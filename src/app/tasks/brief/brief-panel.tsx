import type { Remote } from "comlink";
import { Download, Play, Plus, Timer } from "lucide-react";
import { useMemo, useState } from "react";
import { version } from "../../../../package.json";
import { arrangedSteps } from "../../../training/briefing/arrange.ts";
import type { Subject } from "../../../training/briefing/step.ts";
import { withFonts } from "../../../export/briefing-fonts.ts";
import { TEMPLATE_FILE } from "../../../export/briefing-template.ts";
import { showOf, writeBriefing, type Show } from "../../../export/briefing.ts";
import { counted } from "../../../exposure/describe.ts";
import { briefingOf } from "../../../site/briefing.ts";
import { exposureInputs, type Site } from "../../../site/site.ts";
import { safeFileName } from "../../../site/write-site.ts";
import type { Wording } from "../../../language/languages.ts";
import { speakerOf } from "../../../language/speaker.ts";
import { SpeakerContext } from "../../../widgets/both.tsx";
import { useWording } from "../../shared/language/use-wording.ts";
import HandoutButton from "./handout/handout-button.tsx";
import { useSteady } from "../../shared/state/use-steady.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useJob } from "../../shared/worker/use-job.ts";
import { setView, useUnits } from "../../shared/state/view-store.ts";
import { download } from "../../shared/ui/download.ts";
import { JobProgress } from "../../shared/ui/job-progress.tsx";
import { coveringSite } from "../../../review/both-layouts.ts";
import type { BriefingApi } from "./briefing-worker.ts";
import { fetchFontFile } from "../../shared/fonts/font-files.ts";
import { resetSteps } from "./edits.ts";
import { OwnStepForm } from "./own-step-form.tsx";
import { Player } from "./player.tsx";
import { StepList } from "./step-list.tsx";
import "./brief-panel.css";

const startWorker = () => new Worker(new URL("./briefing-worker.ts", import.meta.url), { type: "module" });

async function saveFile(subject: Subject, wording: Wording): Promise<void> {
  const response = await fetch(TEMPLATE_FILE);
  const html = writeBriefing(await response.text(), showOf(subject, version, new Date(), wording));
  const file = new Blob([await withFonts(html, fetchFontFile)], { type: "text/html" });
  download(`${safeFileName(subject.site.name)}-briefing.html`, file);
}

function Editor({ subject, wording }: { subject: Subject; wording: Wording }) {
  const speaker = useMemo(() => speakerOf(wording), [wording]);
  const steps = useMemo(() => arrangedSteps(subject), [subject]);
  const [playing, setPlaying] = useState<{ show: Show; from?: string; induction?: boolean }>();
  const [leftAt, setLeftAt] = useState<string>();
  const [adding, setAdding] = useState(false);
  const [saving, setSaving] = useState(false);
  const { order, hidden, ownSteps } = briefingOf(subject.site);
  const shown = steps.filter((step) => !step.hidden);
  const resumeAt = shown.findIndex(({ key }) => key === leftAt);
  const hiddenZones = steps.filter((step) => step.hidden && step.key.startsWith("zone:")).length;

  function start(from?: string, induction = false) {
    // A ship left rolling behind the briefing would go on being drawn.
    setView({ attitude: undefined });
    setPlaying({ show: showOf(subject, version, new Date(), wording), from, induction });
  }
  function save() {
    setSaving(true);
    saveFile(subject, wording)
      .catch((error) => notifyError("The briefing was not saved", error))
      .finally(() => setSaving(false));
  }

  return (
    <SpeakerContext value={speaker}>
      <div className="row">
        <button className="primary grow" disabled={shown.length === 0} onClick={() => start()}>
          <Play /> Start the briefing
        </button>
        {resumeAt > 0 && <button onClick={() => start(leftAt)}>Resume at {resumeAt + 1}</button>}
      </div>
      <div className="row">
        <button className="grow" disabled={shown.length === 0} onClick={() => start(undefined, true)}>
          <Timer /> Five-minute induction
        </button>
      </div>
      <div className="row">
        <button disabled={saving || shown.length === 0} onClick={save}>
          <Download /> Save as one file
        </button>
        <HandoutButton {...subject} />
      </div>
      <p className="hint">The file opens in a browser from a USB stick, with no network.</p>
      <h3>{counted(shown.length, "step")}</h3>
      {hiddenZones > 0 && (
        <p className="callout">The crew will not be taken through {counted(hiddenZones, "hidden zone")}.</p>
      )}
      <StepList steps={steps} ownSteps={ownSteps} onStart={start} />
      {adding ? (
        <OwnStepForm onClose={() => setAdding(false)} />
      ) : (
        <div className="row">
          <button onClick={() => setAdding(true)}>
            <Plus /> Add a step from this view
          </button>
          {order.length + hidden.length > 0 && (
            <button className="link" onClick={resetSteps}>
              Show all, in the usual order
            </button>
          )}
        </div>
      )}
      {playing && (
        <Player
          {...playing}
          onLeave={(key) => {
            setPlaying(undefined);
            setLeftAt(key);
          }}
        />
      )}
    </SpeakerContext>
  );
}

export default function BriefPanel() {
  const site = useSite();
  const units = useUnits();
  const { wording, fault } = useWording();
  // Arranging the steps changes the site but not this, so it starts no new check.
  const checked = useSteady<Site>({
    ...exposureInputs(site),
    marking: site.marking,
    workPlaces: site.workPlaces,
  });
  const job = useJob(startWorker, checked, (api: Remote<BriefingApi>, input, onProgress) =>
    api.check(input, onProgress),
  );
  const subject = useMemo(
    () => job.result && { ...job.result, site: coveringSite(site), units },
    [job.result, site, units],
  );
  const nothing = subject?.assessment.findings.find(({ code }) => code === "nothing-assessed");
  return (
    <>
      <h2>Brief the crew</h2>
      <p className="hint">
        For a projector, with this ship&apos;s own figures. Choose a step to start there.
      </p>
      <JobProgress job={job} label="Checking every deck" />
      {fault && <p className="callout">{fault}</p>}
      {nothing ? (
        <p className="callout">There is no briefing to give yet. {nothing.message}</p>
      ) : (
        subject && wording && <Editor subject={subject} wording={wording} />
      )}
    </>
  );
}
