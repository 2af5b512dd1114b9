import { useState, type SyntheticEvent } from "react";
import { addLanguage } from "../../../site/wording-edits.ts";
import { edit } from "../state/site-store.ts";
import { Alert } from "../ui/alert.tsx";

export function AddLanguage({ onAdded }: { onAdded(tag: string): void }) {
  const [name, setName] = useState("");
  const [code, setCode] = useState("");
  const [fault, setFault] = useState<string>();
  function add(event: SyntheticEvent) {
    event.preventDefault();
    const tag = code.trim().replace(/^[a-z]+/i, (letters) => letters.toLowerCase());
    const refusal = edit((site) => addLanguage(site, tag, name));
    setFault(refusal?.detail);
    if (!refusal) onAdded(tag);
  }
  return (
    <form className="stack" onSubmit={add}>
      <div className="fields">
        <label className="field">
          <span>Name of the language</span>
          <input
            type="text"
            value={name}
            placeholder="Polish"
            onChange={({ target }) => setName(target.value)}
          />
        </label>
        <label className="field">
          <span>Its code, of two or three letters</span>
          <input type="text" value={code} placeholder="pl" onChange={({ target }) => setCode(target.value)} />
        </label>
      </div>
      <Alert>{fault}</Alert>
      <button className="primary">Add the language</button>
    </form>
  );
}
