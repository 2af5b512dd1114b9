import type { Particulars } from "../../../site/particulars.ts";
import { edit, useSite } from "../state/site-store.ts";
import { TextField } from "../ui/text-field.tsx";

export function ParticularField({ field, label }: { field: keyof Particulars; label: string }) {
  return (
    <TextField
      label={label}
      value={useSite()[field] ?? ""}
      onCommit={(text) => edit((now) => ({ ...now, [field]: text.trim() || undefined }))}
    />
  );
}
