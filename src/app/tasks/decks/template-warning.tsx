import { GUESSED_VESSEL } from "../../../exposure/describe.ts";
import { confirmVessel } from "../../../site/vessel-edits.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";

/** A template is confirmed only here, where its decks and their levels are in view. */
export function TemplateWarning() {
  if (!useSite().vessel.guessed) return null;
  return (
    <p className="callout warning">
      {GUESSED_VESSEL}{" "}
      <button className="link" onClick={() => edit(confirmVessel)}>
        They match the ship
      </button>
    </p>
  );
}
