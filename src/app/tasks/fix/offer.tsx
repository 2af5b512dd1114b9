import { Check, Eye, TriangleAlert } from "lucide-react";
import { useEffect } from "react";
import { create } from "zustand";
import type { Assessment } from "../../../exposure/assessment.ts";
import type { Option } from "../../../fixes/plan.ts";
import type { Site } from "../../../site/site.ts";
import { setView } from "../../shared/state/view-store.ts";
import { Preview } from "./preview.tsx";

/** The plan or a single fix, ready to preview and apply. */
export interface Offer {
  name: string;
  options: Option[];
  /** The ship as it would be, and its check. */
  vessel: Site["vessel"];
  assessment: Assessment;
  onApply(): void;
}

/** One preview at a time, known by its assessment. */
const usePreviewed = create<{ assessment?: Assessment }>(() => ({}));
const showPreview = (assessment?: Assessment) => usePreviewed.setState({ assessment });

/** What ruins a link never gets the plain button. */
export function ApplyButton({
  options,
  label,
  primary,
  onApply,
}: Pick<Offer, "options" | "onApply"> & { label: string; primary?: boolean }) {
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

export function OfferButtons({ offer, label, primary }: { offer: Offer; label: string; primary?: boolean }) {
  const { assessment, options } = offer;
  const previewed = usePreviewed((shown) => shown.assessment === assessment);
  useEffect(
    () => () => {
      if (usePreviewed.getState().assessment === assessment) showPreview();
    },
    [assessment],
  );
  function toggle() {
    if (!previewed) setView({ selectedAntennaId: options[0]?.changes[0]?.after.id });
    showPreview(previewed ? undefined : assessment);
  }
  return (
    <div className="row">
      <button aria-pressed={previewed} onClick={toggle}>
        <Eye /> Preview
      </button>
      <ApplyButton {...offer} label={label} primary={primary} />
      {previewed && (
        <Preview offer={offer} onClose={() => showPreview()}>
          <ApplyButton {...offer} label="Apply" />
        </Preview>
      )}
    </div>
  );
}
