import { Trash2 } from "lucide-react";
import { useState, type FormEvent } from "react";
import { adoptOption } from "../../../record/adopt-option.ts";
import type { Option } from "../../../site/record.ts";
import { withOption } from "../../../site/revisions.ts";
import { showRecord } from "../../shared/record/shown-part.ts";
import { notify, notifyError } from "../../shared/state/notices.ts";
import { currentSite, edit, useSite } from "../../shared/state/site-store.ts";
import { Alert } from "../../shared/ui/alert.tsx";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { Section } from "../../shared/ui/section.tsx";
import { LongList } from "./long-list.tsx";

function adopt(option: Option): void {
  const before = currentSite();
  const refusal = edit((site) => adoptOption(site, option));
  if (refusal) return notifyError("The option was not used", refusal);
  const { planned } = currentSite();
  if (currentSite() === before) return notify({ kind: "done", text: "The ship already has this layout." });
  const rest = planned ? "It is planned, not done." : "It needs no work on board.";
  notify({ kind: "done", text: `The ship now has the layout “${option.id}”. ${rest}` });
  if (planned) showRecord("work");
}

function remove({ id }: Option): void {
  const refusal = edit((site) => {
    const options = site.options?.filter((each) => each.id !== id);
    return { ...site, options: options?.length ? options : undefined };
  });
  notifyError("The option was not deleted", refusal);
}

export function OptionList() {
  const { options = [] } = useSite();
  const [name, setName] = useState("");
  const [refusal, setRefusal] = useState<string>();
  function save(event: FormEvent) {
    event.preventDefault();
    const refused = name.trim()
      ? edit((site) => withOption(site, name, new Date()))?.detail
      : "Give the option a name, such as “Higher mast”.";
    setRefusal(refused);
    if (!refused) setName("");
  }
  return (
    <Section title={`Options (${options.length})`}>
      <p className="hint">
        An option is a layout that is kept in the site file. Save today's layout, change the ship, and compare
        the two.
      </p>
      <form className="with-action" onSubmit={save}>
        <label className="field">
          <span>Name for today's layout</span>
          <input type="text" value={name} maxLength={100} onChange={({ target }) => setName(target.value)} />
        </label>
        <button>Save as an option</button>
      </form>
      <Alert>{refusal}</Alert>
      <LongList className="list" aria-label="Options" items={options.toReversed()}>
        {(option) => (
          <li key={option.id} className="card row" aria-label={option.id}>
            <div className="grow">
              <h3>{option.id}</h3>
              <p className="hint">{option.date}</p>
            </div>
            <button onClick={() => adopt(option)}>Use this option</button>
            <IconButton icon={Trash2} label={`Delete ${option.id}`} onClick={() => remove(option)} />
          </li>
        )}
      </LongList>
    </Section>
  );
}
