import { differences, withChanges, type Difference } from "../site/difference.ts";
import { isWork, planChanges } from "../site/plan-edits.ts";
import type { Option } from "../site/record.ts";
import { restoreOption, stateOf } from "../site/revisions.ts";
import type { Site } from "../site/site.ts";

/**
 * The site with an option's layout and signs, as planned work. Its record, identity, readings and attachments stay.
 * Answers about places come only if the option had the same 3D model. Throws `InputError`.
 */
export function adoptOption(site: Site, option: Option): Site {
  const [today, { state }] = [stateOf(site), restoreOption(site, option)];
  const isLayout = ({ path }: Difference) =>
    path[0] === "marking"
      ? path[1] !== "contact"
      : isWork({ path }) && (path[0] !== "model" || state.model?.mesh === today.model?.mesh);
  return planChanges(site, withChanges(site, differences(today, state).filter(isLayout)) as Site);
}
