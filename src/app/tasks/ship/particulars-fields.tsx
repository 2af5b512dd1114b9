import type { Particulars } from "../../../site/particulars.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { TextField } from "../../shared/ui/text-field.tsx";

const FIELDS: [keyof Particulars, label: string][] = [
  ["imoNumber", "IMO number"],
  ["callSign", "Call sign"],
  ["flag", "Flag"],
  ["revision", "Report revision"],
];

export function ParticularsFields() {
  const site = useSite();
  return (
    <div className="fields">
      {FIELDS.map(([key, label]) => (
        <TextField
          key={key}
          label={label}
          value={site[key] ?? ""}
          onCommit={(text) => edit((now) => ({ ...now, [key]: text.trim() || undefined }))}
        />
      ))}
    </div>
  );
}
