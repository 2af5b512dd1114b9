import { Check, Eye, TriangleAlert } from "lucide-react";
import { useState } from "react";
import type { Option, Plan } from "../../../fixes/plan.ts";
import { setView } from "../../shared/state/view-store.ts";
import { Preview } from "./preview.tsx";

interface Offer {
  options: Option[];
  onApply(): void;
}

/** What ruins a link never gets the plain button. */
export function ApplyButton({
  options,
  label,
  primary,
  onApply,
}: Offer & { label: string; primary?: boolean }) {
  return options.some(({ ruinsLink }) => ruinsLink) ? (
    <button className="grow" onClick={onApply}>
      <TriangleAlert /> Accept the ruined link
    </button>
  ) : (
    <button className={primary ? "grow primary" : "grow"} onClick={onApply}>
      <Check /> {label}
    </button>
  );
}

/** A preview ends with the plan that it shows. */
export function OfferButtons({ plan, ...offer }: Offer & { plan: Plan }) {
  const [shown, show] = useState<Plan>();
  const previewed = shown === plan;
  function toggle() {
    if (!previewed) setView({ selectedAntennaId: offer.options[0]?.changes[0]?.after.id });
    show(previewed ? undefined : plan);
  }
  return (
    <div className="row">
      <button aria-pressed={previewed} onClick={toggle}>
        <Eye /> Preview
      </button>
      <ApplyButton {...offer} label="Apply the plan" primary />
      {previewed && (
        <Preview plan={plan} onClose={() => show(undefined)}>
          <ApplyButton {...offer} label="Apply" />
        </Preview>
      )}
    </div>
  );
}
