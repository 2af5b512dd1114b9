import { CircleCheck, CircleDashed, CircleHelp, TriangleAlert } from "lucide-react";
import type { JobStatus } from "../../../aloft/job-status.ts";
import { inBanner } from "../../shared/stage/slots.ts";

const ICONS = { unknown: CircleDashed, stop: TriangleAlert, check: CircleHelp, ready: CircleCheck };

/** Takes the place of the ship's verdict, which says nothing of work aloft. */
export function JobBanner({ tone, headline, detail }: JobStatus) {
  const Icon = ICONS[tone];
  return (
    <inBanner.In>
      <Icon />
      <div className="grow verdict-lines" data-tone={tone}>
        <h2>{headline}</h2>
        <p className="gist">{detail}</p>
      </div>
    </inBanner.In>
  );
}
