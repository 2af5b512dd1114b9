import { useId, useState, type FormEvent } from "react";
import { quote } from "../../../../input/fields.ts";
import { eitherRadio, missingForIssue, radiosLacking } from "../../../../record/issue.ts";
import { lastRevision, nextRevisionName } from "../../../../site/revisions.ts";
import { ParticularField } from "../../../shared/record/particular-field.tsx";
import { currentSite, edit, useSite } from "../../../shared/state/site-store.ts";
import { setView } from "../../../shared/state/view-store.ts";
import { Alert } from "../../../shared/ui/alert.tsx";
import { Tick } from "../../../shared/ui/choices.tsx";
import { Dialog } from "../../../shared/ui/dialog.tsx";
import { GuessWarnings } from "../../../shared/verdict/guess-warnings.tsx";
import type { IssueAnswers } from "./pack-worker.ts";

function refusalOf({ author, name }: Required<IssueAnswers>): string | undefined {
  const site = currentSite();
  const { identity, radios } = missingForIssue(site);
  if (identity) return "Give the ship's IMO number, or its call sign if it has none.";
  if (radios.length > 0) return "Add what the ship carries, or tick that the list is complete.";
  if (!author.trim()) return "Give your name under “Issued by”.";
  if (site.revisions?.some(({ id }) => id === name.trim()))
    return `Revision ${quote(name.trim())} is already issued. Give another name, such as ${quote(nextRevisionName(site))}.`;
  return undefined;
}

interface Props {
  /** Without answers, the pack is a copy that is not issued. */
  onMake(issue?: IssueAnswers): void;
  onClose(): void;
}

/** Asks for what the next revision still needs. Answers about the ship go into the site at once. */
export function IssueDialog({ onMake, onClose }: Props) {
  const site = useSite();
  const formId = useId();
  const [asked] = useState(() => missingForIssue(site));
  const [answers, setAnswers] = useState(() => ({
    author: lastRevision(site)?.author ?? "",
    name: nextRevisionName(site),
    note: "",
  }));
  const [tried, setTried] = useState(false);
  const [identityRefused, setIdentityRefused] = useState(false);

  function issue(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const refused = !!event.currentTarget.closest("dialog")?.querySelector("[aria-invalid=true]");
    setTried(true);
    setIdentityRefused(refused);
    if (!refused && !refusalOf(answers)) onMake(answers);
  }
  const confirmList = (complete: boolean) =>
    edit((now) => {
      const notCarried = radiosLacking(now).filter((kind) => complete || !asked.radios.includes(kind));
      return { ...now, notCarried: notCarried.length > 0 ? notCarried : undefined };
    });
  const field = (key: keyof typeof answers, label: string, most: number) => (
    <label className={key === "note" ? "field wide" : "field"}>
      <span>{label}</span>
      <input
        type="text"
        value={answers[key]}
        maxLength={most}
        onChange={({ target }) => setAnswers({ ...answers, [key]: target.value })}
      />
    </label>
  );
  const lacking = eitherRadio(asked.radios);
  return (
    <Dialog title="Issue a revision" onClose={onClose}>
      <p>
        The site file keeps each revision. If the ship changes later, the page tells you which papers are out
        of date.
      </p>
      <GuessWarnings />
      {asked.identity && (
        <div className="fields">
          <ParticularField field="imoNumber" label="IMO number" />
          <ParticularField field="callSign" label="Or the call sign" />
        </div>
      )}
      {lacking && (
        <div className="card">
          <p>
            The list of antennas has no {lacking}. An antenna that is not listed is not checked.{" "}
            <button className="link" onClick={() => setView({ task: "antennas" })}>
              Add an antenna
            </button>
          </p>
          <Tick
            label={`The list is complete: the ship has no ${lacking}`}
            checked={missingForIssue(site).radios.length === 0}
            onChange={confirmList}
          />
        </div>
      )}
      <form id={formId} className="fields" onSubmit={issue}>
        {field("author", "Issued by", 200)}
        {field("name", "Revision", 40)}
        {field("note", "Reason (optional)", 500)}
      </form>
      <Alert>{tried && !identityRefused && refusalOf(answers)}</Alert>
      <button className="primary" form={formId}>
        Issue and download
      </button>
      <button className="link" onClick={() => onMake()}>
        Download a copy that is not issued
      </button>
    </Dialog>
  );
}
