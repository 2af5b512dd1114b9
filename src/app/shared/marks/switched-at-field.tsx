import type { Antenna } from "../../../site/antenna.ts";
import { changeAntenna } from "../../../site/edits.ts";
import { edit } from "../state/site-store.ts";
import { TextField } from "../ui/text-field.tsx";

/** The user's note of where an antenna is switched off and locked out. */
export function SwitchedAtField({ antenna }: { antenna: Antenna }) {
  return (
    <TextField
      label="Switched at"
      value={antenna.switchedAt ?? ""}
      placeholder="Which panel or breaker?"
      onCommit={(text) =>
        edit((site) => changeAntenna(site, antenna.id, { switchedAt: text.trim() || undefined }))
      }
    />
  );
}
