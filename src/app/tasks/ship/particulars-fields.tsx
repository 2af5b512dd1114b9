import { ParticularField } from "../../shared/record/particular-field.tsx";
import { showRecord } from "../../shared/record/shown-part.ts";
import { useSite } from "../../shared/state/site-store.ts";

/** Once a revision is issued, the next is named when it is issued, and not here. */
export function ParticularsFields() {
  const issued = useSite().revisions?.at(-1);
  return (
    <div className="fields">
      <ParticularField field="imoNumber" label="IMO number" />
      <ParticularField field="callSign" label="Call sign" />
      <ParticularField field="flag" label="Flag" />
      {issued ? (
        <p className="field">
          <span>Last revision</span>
          <button className="link" onClick={() => showRecord("revisions")}>
            {issued.id}, issued {issued.date}
          </button>
        </p>
      ) : (
        <ParticularField field="revision" label="Next revision" />
      )}
    </div>
  );
}
