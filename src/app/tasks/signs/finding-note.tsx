import type { Finding } from "../../../exposure/assessment.ts";
import { lookAtFinding } from "../../shared/stage/look-at.ts";

export function FindingNote({ finding }: { finding: Finding }) {
  return (
    <p className="callout warning">
      {finding.message}{" "}
      {finding.at && (
        <button className="link" onClick={() => lookAtFinding(finding)}>
          Show
        </button>
      )}
    </p>
  );
}
