/** The package's public interface. It loads neither React nor a renderer; docs/library.md shows its use. */
import type * as z from "zod";
import { fittedProbeFindings } from "./review/planned-probe.ts";
import { review } from "./review/review.ts";
import type { Assessment, Finding, Mode } from "./exposure/assessment.ts";
import { probeFindings } from "./exposure/findings.ts";
import { meterFor, type ProbeResult } from "./exposure/probe.ts";
import { probeReflections } from "./exposure/reflections.ts";
import type { Vec3 } from "./geometry/frame.ts";
import type { DishParameters } from "./rf/dish.ts";
import { filingTable, type FilingTable } from "./rf/filing-table.ts";
import { parseForeign } from "./input/foreign-data.ts";
import { InputError } from "./input/input-error.ts";
import { STANDARD_IDS, type StandardId } from "./rf/limits.ts";
import { DishInput } from "./site/antenna.ts";
import { oneOf, Point3, record } from "./input/fields.ts";
import { parseSite, readSite as readSiteFile } from "./site/read-site.ts";
import { withoutSubstitutes, withSubstitutes, type PublicSite as Site } from "./site/public-site.ts";
import type { SiteInput } from "./site/site.ts";
import { validate } from "./input/validate.ts";

export { InputError };
export type { Assessment, DishParameters, FilingTable, Mode, ProbeResult, Site, SiteInput };

const ModeOptions = record({ mode: oneOf(["envelope", "pointed"]).default("envelope") });
const TableOptions = record({ standard: oneOf(STANDARD_IDS).default("fcc") });

const checked = <T extends z.ZodType>(schema: T, data: unknown): z.infer<T> =>
  parseForeign(data, () => validate(schema, data));

const checkedSite = (site: SiteInput) => parseForeign(site, () => parseSite(withoutSubstitutes(site)));

/** Checks a site and fills in its defaults. It takes a file's text or bytes, or data already parsed. */
export function readSite(source: string | Uint8Array | SiteInput): Site {
  return withSubstitutes(
    parseForeign(source, () =>
      typeof source === "string" || source instanceof Uint8Array ? readSiteFile(source) : checkedSite(source),
    ),
  );
}

/** The filing table and safe distances of one dish. */
export function antennaTable(dish: DishParameters, options: { standard?: StandardId } = {}): FilingTable {
  return filingTable(checked(DishInput, dish), checked(TableOptions, options).standard);
}

/**
 * The exposure at a point in ship coordinates, and the findings that bear on trusting it. A site with no antennas
 * is refused, not given a zero.
 */
export function probe(
  site: SiteInput,
  at: Vec3,
  options: { mode?: Mode } = {},
): ProbeResult & { findings: Finding[] } {
  const parsed = checkedSite(site);
  if (parsed.antennas.length === 0) throw new InputError("There are none to assess. Add them.", ["antennas"]);
  const { mode } = checked(ModeOptions, options);
  const result = meterFor(parsed, mode).atPoint(checked(Point3, at));
  const here = [...probeReflections(result, parsed, mode), ...fittedProbeFindings(result, parsed, mode)];
  return { ...result, findings: [...here, ...probeFindings(parsed, mode)] };
}

/** The verdict with its conditions, reserve and findings, and the zones of every deck. */
export function assess(site: SiteInput, options: { mode?: Mode } = {}): Assessment {
  return review(checkedSite(site), checked(ModeOptions, options));
}
