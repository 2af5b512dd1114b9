import { useState } from "react";
import { counted } from "../../../exposure/describe.ts";
import ENGLISH from "../../../language/catalogues/en.json";
import { type Sentences } from "../../../language/languages.ts";
import {
  correctedInEnglishOnly,
  correctSentences,
  originalsFor,
  shipLanguage,
} from "../../../site/wording-edits.ts";
import { edit, useSite } from "../state/site-store.ts";
import { Select } from "../ui/choices.tsx";
import { TextField } from "../ui/text-field.tsx";

const PAGE = 25;
const FILTERS = {
  all: "All sentences",
  changed: "Changed on this ship",
  open: "Still to translate or check",
};

/** Each sentence of one language, under its English. `given` is what comes with the product. */
export function SentenceList({ tag, given }: { tag: string; given: Sentences }) {
  const site = useSite();
  const [search, setSearch] = useState("");
  const [filter, setFilter] = useState<keyof typeof FILTERS>("all");
  const [most, setMost] = useState(PAGE);
  const own = shipLanguage(site, tag).sentences;
  const english = originalsFor(site, tag);
  const current = { ...given, ...own };
  const differing = correctedInEnglishOnly(site, tag);
  const keeps = {
    all: () => true,
    changed: (id: string) => id in own,
    open: (id: string) => !current[id] || differing.includes(id),
  };
  const words = search.trim().toLowerCase();
  const ids = Object.keys({ ...ENGLISH, ...own }).filter(
    (id) => keeps[filter](id) && `${id} ${english[id]} ${current[id] ?? ""}`.toLowerCase().includes(words),
  );
  const correct = (id: string, text: string) =>
    edit((before) => correctSentences(before, tag, { [id]: text }, given));
  return (
    <>
      <div className="fields">
        <label className="field">
          <span>Find words</span>
          <input type="text" value={search} onChange={({ target }) => setSearch(target.value)} />
        </label>
        <Select<keyof typeof FILTERS> label="Show" value={filter} options={FILTERS} onChange={setFilter} />
      </div>
      <p className="hint">
        {counted(ids.length, "sentence")}. A word in braces, such as {"{distance}"}, stands for a name or a
        figure. Keep it as it is.
      </p>
      <ul className="sentences">
        {ids.slice(0, most).map((id) => (
          <li key={id}>
            <div lang={tag}>
              <TextField
                wide
                rows={2}
                label={english[id] ?? id}
                value={current[id] ?? ""}
                onCommit={(text) => correct(id, text)}
              />
            </div>
            {differing.includes(id) && id in given && (
              <p className="hint">
                The English was changed, so this translation is not shown. Correct it, or{" "}
                <button className="link" onClick={() => correct(id, given[id]!)}>
                  confirm that it still says the same
                </button>
              </p>
            )}
            {id in own && (
              <button className="link" onClick={() => correct(id, "")}>
                {id in given ? "Use the original again" : "Remove this sentence"}
              </button>
            )}
          </li>
        ))}
      </ul>
      {ids.length > most && <button onClick={() => setMost(most + 4 * PAGE)}>Show more</button>}
    </>
  );
}
