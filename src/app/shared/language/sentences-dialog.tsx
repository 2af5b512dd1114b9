import { useEffect, useState } from "react";
import { writeCsv } from "../../../export/csv.ts";
import { counted } from "../../../exposure/describe.ts";
import { MOST_TABLE_BYTES, readSentenceTable, tableHeader } from "../../../import/sentence-table.ts";
import { messageOf } from "../../../input/input-error.ts";
import ENGLISH from "../../../language/catalogues/en.json";
import { ENGLISH_TAG, isBuiltIn, type Sentences } from "../../../language/languages.ts";
import { refuseOversized } from "../../../site/read-site.ts";
import {
  changeLanguage,
  correctSentences,
  originalsFor,
  removeLanguage,
  shipLanguage,
} from "../../../site/wording-edits.ts";
import { languagesOf, loadCatalogue } from "../../../site/wording.ts";
import { safeFileName } from "../../../site/write-site.ts";
import { edit, useSite } from "../state/site-store.ts";
import { Alert } from "../ui/alert.tsx";
import { Select } from "../ui/choices.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { download } from "../ui/download.ts";
import { FileButton } from "../ui/files.tsx";
import { TextField } from "../ui/text-field.tsx";
import { AddLanguage } from "./add-language.tsx";
import { SentenceList } from "./sentence-list.tsx";
import "./sentences.css";

const NEW_LANGUAGE = "+";

/** To translate in a spreadsheet, or to take the sentences to another ship. */
function TableButtons({ tag, given }: { tag: string; given: Sentences }) {
  const site = useSite();
  const [outcome, setOutcome] = useState<{ fault?: string; done?: string }>({});
  function save() {
    const english = originalsFor(site, tag);
    const current = { ...given, ...shipLanguage(site, tag).sentences };
    const rows = Object.keys(ENGLISH).map((id) => [id, english[id]!, current[id] ?? ""]);
    download(
      `${safeFileName(`${site.name} sentences ${tag}`)}.csv`,
      new Blob([writeCsv([tableHeader(tag), ...rows])], { type: "text/csv" }),
    );
  }
  async function load([file]: [File, ...File[]]) {
    try {
      refuseOversized(file.size, MOST_TABLE_BYTES);
      const typed = readSentenceTable(new Uint8Array(await file.arrayBuffer()), tag);
      const refusal = edit((before) => correctSentences(before, tag, typed, given));
      if (refusal) throw refusal;
      setOutcome({ done: `${counted(Object.keys(typed).length, "row was", "rows were")} read.` });
    } catch (error) {
      setOutcome({ fault: `${file.name} was not loaded. ${messageOf(error)}` });
    }
  }
  return (
    <>
      <div className="row">
        <button onClick={save}>Save as a table (CSV)</button>
        <FileButton accept=".csv,.txt" onFiles={load}>
          Load a table
        </FileButton>
        <output className="hint">{outcome.done}</output>
      </div>
      <Alert>{outcome.fault}</Alert>
    </>
  );
}

function OneLanguage({ tag, onRemoved }: { tag: string; onRemoved(): void }) {
  const site = useSite();
  const [{ given, fault }, setLoaded] = useState<{ given?: Sentences; fault?: string }>({});
  useEffect(() => {
    (tag === ENGLISH_TAG ? Promise.resolve(ENGLISH) : loadCatalogue(tag)).then(
      (sentences) => setLoaded({ given: sentences }),
      (error: unknown) => setLoaded({ fault: `The translation could not be loaded. ${messageOf(error)}` }),
    );
  }, [tag]);
  if (!given) return <Alert>{fault}</Alert>;
  return (
    <>
      {isBuiltIn(tag) && (
        <>
          <TextField
            label="Checked on board by"
            placeholder="Name and rank"
            value={shipLanguage(site, tag).checkedBy ?? ""}
            onCommit={(text) =>
              edit((before) => changeLanguage(before, tag, { checkedBy: text.trim() || undefined }))
            }
          />
          <p className="hint">
            Give a name only after that person has read every sentence. Until then, each sign and slide says
            that a machine translated it.
          </p>
        </>
      )}
      {tag !== ENGLISH_TAG && !isBuiltIn(tag) && (
        <p className="hint">
          A sentence that you leave empty is shown in English only.{" "}
          <button
            className="link"
            onClick={() => edit((before) => removeLanguage(before, tag)) ?? onRemoved()}
          >
            Remove this language
          </button>
        </p>
      )}
      <TableButtons tag={tag} given={given} />
      <SentenceList tag={tag} given={given} />
    </>
  );
}

export default function SentencesDialog({ onClose }: { onClose(): void }) {
  const site = useSite();
  const [tag, setTag] = useState(site.crewLanguage ?? ENGLISH_TAG);
  return (
    <Dialog title="What the crew read" wide onClose={onClose}>
      <p className="hint">
        These are the sentences on signs, tags, slides and the quiz. Your changes are kept with this ship.
      </p>
      <Select
        label="Language"
        value={tag}
        options={[[ENGLISH_TAG, "English"], ...languagesOf(site), [NEW_LANGUAGE, "Add a language…"]]}
        onChange={setTag}
      />
      {tag === NEW_LANGUAGE ? (
        <AddLanguage onAdded={setTag} />
      ) : (
        <OneLanguage key={tag} tag={tag} onRemoved={() => setTag(ENGLISH_TAG)} />
      )}
    </Dialog>
  );
}
