import { Download, Save } from "lucide-react";
import { useState } from "react";
import { counted, describeVerdict, isDraft, verdictNow } from "../../../../exposure/describe.ts";
import { dishesToCommission } from "../../../../fixes/commissioning.ts";
import type { Site } from "../../../../site/site.ts";
import { GuessWarnings } from "../../../shared/verdict/guess-warnings.tsx";
import { saveSiteFile } from "../../../shared/library/site-files.ts";
import { papersStateOf } from "../../../shared/record/since-issue.ts";
import { useResult } from "../../../shared/state/results.ts";
import { currentSite, useSite } from "../../../shared/state/site-store.ts";
import { useUnits } from "../../../shared/state/view-store.ts";
import { Dialog } from "../../../shared/ui/dialog.tsx";
import { dropPack, saveFile, startPack, usePack } from "./pack-store.ts";
import { IssueDialog } from "./issue-dialog.tsx";
import type { IssueAnswers, ZippedPack } from "./pack-worker.ts";
import { Alert } from "../../../shared/ui/alert.tsx";
import "./pack.css";

function Notes({ title, notes }: { title: string; notes: string[] }) {
  if (notes.length === 0) return null;
  return (
    <div className="callout warning pack-warnings">
      <strong>{title}</strong>
      <ul>
        {notes.map((note, i) => (
          <li key={i}>{note}</li>
        ))}
      </ul>
    </div>
  );
}

function MadePack({ pack, site, issued }: { pack: ZippedPack; site: Site; issued?: boolean }) {
  return (
    <Dialog title="The pack is made" onClose={dropPack}>
      <p className={`callout ${verdictNow(pack.assessment) === "compliant" ? "done" : "error"}`}>
        {describeVerdict(pack.assessment)}.{isDraft(pack.assessment) && " The pack is marked as a draft."}
      </p>
      <GuessWarnings />
      {issued ? (
        <div className="card stack">
          <p>
            <strong>Revision {site.revision} is issued.</strong> The site file is the record of it. Save that
            file now, and keep it with the papers.
          </p>
          <button className="primary" onClick={() => saveSiteFile()}>
            <Save /> Save the site file
          </button>
        </div>
      ) : (
        <p>
          {papersStateOf(site) === "current"
            ? `Nothing has changed since revision ${site.revision}, so these are its papers.`
            : "This copy is not issued, and the record does not list it."}
        </p>
      )}
      <p>The files are in one zip among your downloads. You can also save them one by one.</p>
      <div className="pack-files">
        {pack.files.map(({ name, bytes }) => (
          <button key={name} onClick={() => saveFile(site, name, bytes)}>
            <Download aria-hidden /> {name}
          </button>
        ))}
      </div>
      <Notes
        title={counted(pack.findings.length, "finding")}
        notes={pack.findings.map(({ message }) => message)}
      />
      <Notes
        title={`${counted(pack.warnings.length, "note")} to read before printing`}
        notes={pack.warnings}
      />
    </Dialog>
  );
}

/** Saves the pack, as a new revision if the ship has changed. Files of an earlier state are never offered. */
export default function PackButton() {
  const site = useSite();
  const units = useUnits();
  const { making, from, pack, issued, error } = usePack();
  const [asking, setAsking] = useState(false);
  // Such a ship gets no pack, and is told why without being asked anything.
  const empty = useResult().assessment?.verdict === "nothing-assessed" || site.antennas.length === 0;
  function make(issue?: IssueAnswers) {
    setAsking(false);
    startPack(currentSite(), units, issue);
  }
  const begin = () => (empty || papersStateOf(currentSite()) === "current" ? make() : setAsking(true));
  const current = from?.site === site && from.units === units;
  return (
    <section className="stack" aria-label="Officer's pack">
      {/* One button for both, so that it keeps the keyboard's focus. The second click of a double click is ignored. */}
      <button
        className={making ? undefined : "primary"}
        onClick={({ detail }) => detail < 2 && (making ? dropPack() : begin())}
      >
        {!making && <Download aria-hidden />}
        {making ? "Cancel" : "Download the pack"}
      </button>
      {making && <progress aria-label="Making the pack" />}
      <output className="hint">
        {making
          ? "Checking every deck and drawing the pages…"
          : `Report, signs, CAD drawing and sign schedule${dishesToCommission(site).length > 0 ? ", with the installer's commissioning sheet" : ""}.`}
      </output>
      <Alert>{current && error}</Alert>
      {asking && <IssueDialog onMake={make} onClose={() => setAsking(false)} />}
      {current && pack && <MadePack pack={pack} site={site} issued={issued} />}
    </section>
  );
}
