import { assess, type AssessOptions } from "../exposure/assess.ts";
import type { Assessment, Condition, Finding } from "../exposure/assessment.ts";
import { valueAt } from "../site/difference.ts";
import { asFitted, plannedChanges } from "../site/planned.ts";
import { nameOf, type Site } from "../site/site.ts";

/** The code of a finding that holds only until the planned work is done. */
export const AS_FITTED = "as-fitted";

const ID_FIELDS: Record<string, string> = {
  antennas: "antennaId",
  decks: "deckId",
  structures: "structureId",
};

/** One for each antenna, deck or structure with planned work, and one for all other work. */
function plannedConditions(site: Site): Condition[] {
  const conditions = plannedChanges(site).map(({ path }): Condition => {
    const own = path.slice(0, path[0] === "vessel" ? 3 : 2);
    const idField = ID_FIELDS[own.at(-2)!];
    if (!idField) return { code: "planned", message: "the planned work on the ship is done" };
    const item = (valueAt(site, own) ?? valueAt(asFitted(site), own)) as { id: string };
    return { code: "planned", message: `the planned work on ${nameOf(item)} is done`, [idField]: item.id };
  });
  return [...new Map(conditions.map((each) => [JSON.stringify(each), each])).values()];
}

let last: { fitted: Site; key: string; assessment: Assessment } | undefined;

/** The check of the ship as it is on board. The verdict and the signs both need it, so the last one is kept. */
export function assessFitted(
  site: Site,
  { mode = "envelope", coarse = false }: AssessOptions = {},
): Assessment {
  const [fitted, key] = [asFitted(site), `${mode} ${coarse}`];
  if (last?.fitted !== fitted || last.key !== key)
    last = { fitted, key, assessment: assess(fitted, { mode, coarse }) };
  return last.assessment;
}

/** The check of a site. Planned work is a condition of it, and the verdict without that work stands beside it. */
export function assessWithPlanned(site: Site, options: AssessOptions = {}): Assessment {
  const assessment = assess(site, options);
  if (asFitted(site) === site) return assessment;
  const { verdict, compliant, findings } = assessFitted(site, options);
  const untilDone = findings
    .filter(
      ({ severity, message }) =>
        severity === "violation" && !assessment.findings.some((each) => each.message === message),
    )
    .map(({ message, at }): Finding => ({
      code: AS_FITTED,
      severity: "warning",
      message: `Until the planned work is done: ${message}`,
      at,
    }));
  const conditions = [...plannedConditions(site), ...assessment.conditions];
  return {
    ...assessment,
    conditions,
    findings: [...assessment.findings, ...untilDone],
    asFitted: { verdict, compliant },
  };
}
