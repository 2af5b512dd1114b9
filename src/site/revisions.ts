import { dayOf } from "../input/day.ts";
import { sha256Of } from "../input/checksum.ts";
import { quote } from "../input/fields.ts";
import { InputError } from "../input/input-error.ts";
import { briefingOf } from "./briefing.ts";
import { differences, withChanges, type Difference } from "./difference.ts";
import { markingOf } from "./marking.ts";
import { parseSite } from "./read-site.ts";
import type { Option, Revision } from "./record.ts";
import { stressOf, type Site } from "./site.ts";

/* Issued revisions and saved options. Each is stored as its difference from the revision before it. */

const MOST_REMEMBERED = 60;
const checksums = new Map<string, string>();

/** Stands for a drawing or a 3D model, which only the site itself holds. */
function checksumOf(text: string): string {
  if (checksums.size > MOST_REMEMBERED) checksums.clear();
  if (!checksums.has(text)) checksums.set(text, `sha256:${sha256Of(text)}`);
  return checksums.get(text)!;
}

/** A site as it is compared and stored: with its defaults, with checksums for its attachments, and without its record. */
export function stateOf(site: Site): Site {
  const {
    $schema: _,
    revisions: _revisions,
    options: _options,
    done: _done,
    model,
    drawings,
    ...rest
  } = site;
  return {
    ...rest,
    stress: stressOf(site),
    marking: markingOf(site),
    briefing: briefingOf(site),
    model: model && { ...model, mesh: checksumOf(model.mesh) },
    drawings: drawings?.map((drawing) => ({ ...drawing, image: checksumOf(drawing.image) })),
  };
}

const stored = (changes: Difference[]) => changes.map(({ path, after }) => ({ path, after }));

/** The state at a revision. With no `id` it is empty. */
function stateAt({ revisions = [] }: Site, id: string | undefined): object {
  const count = id === undefined ? 0 : revisions.findIndex((each) => each.id === id) + 1;
  if (id !== undefined && count === 0)
    throw new InputError(`There is no revision ${quote(id)}. Restore the site file from a copy.`, [
      "revisions",
    ]);
  return revisions.slice(0, count).reduce<object>((state, { changes }) => withChanges(state, changes), {});
}

/** A site as it was stored. */
export interface Restored {
  /** It has today's 3D model and drawings, since no others are kept. */
  site: Site;
  /** The same, as `stateOf` gives it, with the checksums of the attachments that it had then. */
  state: Site;
}

function restore(site: Site, data: object, name: string): Restored {
  const { model, drawings } = data as Site;
  try {
    const then = parseSite({
      ...data,
      vessel: { decks: [], ...(data as Partial<Site>).vessel },
      antennas: (data as Partial<Site>).antennas ?? [],
      model: model && site.model && { ...model, mesh: site.model.mesh },
      drawings: undefined,
    });
    return { site: then, state: { ...stateOf(then), model, drawings } };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name} is damaged: ${error.message} Restore the site file from a copy.`);
  }
}

export const lastRevision = (site: Pick<Site, "revisions">): Revision | undefined => site.revisions?.at(-1);

let last: { revisions: Site["revisions"]; id: string; mesh?: string; restored: Restored } | undefined;

/** The page asks for the last revision after every edit, so the last answer is kept. */
export function restoreRevision(site: Site, { id }: Revision): Restored {
  const [revisions, mesh] = [site.revisions, site.model?.mesh];
  if (!last || last.revisions !== revisions || last.id !== id || last.mesh !== mesh)
    last = { revisions, id, mesh, restored: restore(site, stateAt(site, id), `Revision ${id}`) };
  return last.restored;
}

export const restoreOption = (site: Site, { id, from, changes }: Option): Restored =>
  restore(site, withChanges(stateAt(site, from), changes), `The option ${quote(id)}`);

/** What follows a revision's name: B after A, AA after Z, 4 after 3, and "Rev 10" after "Rev 9". */
function nameAfter(name: string): string {
  if (/\d$/.test(name))
    return name.replace(/\d{1,9}$/, (digits) => String(+digits + 1).padStart(digits.length, "0"));
  if (!/(^|[^A-Za-z])[A-Z]{1,2}$/.test(name)) return `${name.slice(0, 37)} 2`;
  const [, start, letter, zs] = /^(.*?)([A-Y]?)(Z*)$/s.exec(name)!;
  return `${start}${letter ? String.fromCharCode(letter.charCodeAt(0) + 1) : "A"}${"A".repeat(zs!.length)}`;
}

/** The name to offer for the next revision. One that the user typed, and that is not yet issued, stands. */
export function nextRevisionName({ revision, revisions = [] }: Site): string {
  let name = revision?.trim() || (revisions.at(-1)?.id ?? "A");
  while (revisions.some(({ id }) => id === name)) name = nameAfter(name);
  return name;
}

/** Adds the site, as it now stands, to its own list of revisions. */
export function withRevision(given: Site, revision: Omit<Revision, "changes">): Site {
  const site = { ...given, revision: revision.id };
  const changes = stored(differences(stateAt(site, lastRevision(site)?.id), stateOf(site)));
  return parseSite({ ...site, revisions: [...(site.revisions ?? []), { ...revision, changes }] });
}

/** Saves the site, as it now stands, as an option. A name that is in use is refused. */
export function withOption(site: Site, name: string, date: Date): Site {
  const [id, from] = [name.trim(), lastRevision(site)?.id];
  if (site.options?.some((each) => each.id === id))
    throw new InputError(
      `An option is already called ${quote(id)}. Give another name, or delete that option.`,
    );
  const changes = stored(differences(stateAt(site, from), stateOf(site)));
  return parseSite({ ...site, options: [...(site.options ?? []), { id, date: dayOf(date), from, changes }] });
}
