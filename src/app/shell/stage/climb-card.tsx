import { X } from "lucide-react";
import { climbOf } from "../../../aloft/places.ts";
import { nameOf } from "../../../site/site.ts";
import type { Structure } from "../../../site/vessel.ts";
import { setView } from "../../shared/state/view-store.ts";
import { planWork } from "../../shared/state/work-store.ts";
import { IconButton } from "../../shared/ui/icon-button.tsx";

/** What a click on a mast or funnel offers. */
export function ClimbCard({ structure }: { structure: Structure }) {
  return (
    <section className="probe card stack" aria-label="Work aloft" data-covers-view>
      <div className="row">
        <h2 className="grow">{nameOf(structure)}</h2>
        <IconButton icon={X} label="Close" onClick={() => setView({ climbedId: undefined })} />
      </div>
      <p>The verdict does not cover anyone who climbs it.</p>
      <button className="primary" onClick={() => planWork(climbOf(structure))}>
        What must be switched off?
      </button>
    </section>
  );
}
