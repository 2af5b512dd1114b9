import { valueAt } from "../site/difference.ts";
import type { Site } from "../site/site.ts";
import type { Pair } from "./describe-changes.ts";

/* Which of a sister's antennas, decks or other items is the lead ship's. */

export type Item = { id: string; name?: string; kind?: string } & Record<string, unknown>;

/** With neither field, she has no such item. */
export interface Match {
  id?: string;
  /** Why it cannot be told which of the sister ship's items is meant. */
  doubt?: string;
}

const plainName = ({ name }: Item): string | undefined => name?.trim().toLowerCase() || undefined;

/**
 * An item is found by its id. Failing that it is found by its name, if that is the name of one item on each ship,
 * both are of one kind, and the lead ship has no other use for her id.
 */
export function matchItem(path: string[], { before, after }: Pair, sister: Site): Match {
  const id = path.at(-1)!;
  const listIn = (site: Site) => (valueAt(site, path.slice(0, -1)) ?? []) as Item[];
  const [leads, sisterItems] = [[...listIn(before), ...listIn(after)], listIn(sister)];
  const versions = leads.filter((item) => item.id === id);
  const names = new Set(versions.flatMap((item) => plainName(item) ?? []));
  const hasName = (item: Item) => names.has(plainName(item)!);
  const otherLeads = leads.filter((item) => item.id !== id && hasName(item));
  const sameName = sisterItems.filter(
    (item) => hasName(item) && !otherLeads.some((other) => other.id === item.id),
  );
  const sameId = sisterItems.find((item) => item.id === id);
  const [first] = sameName;
  if (sameId && (hasName(sameId) || !first)) return { id };
  if (!first) return {};
  const isCertain =
    !sameId &&
    sameName.length === 1 &&
    otherLeads.length === 0 &&
    versions.some(({ kind }) => kind === first.kind) &&
    !leads.some((item) => item.id === first.id);
  if (isCertain) return { id: first.id };
  const ids = sameName.map((item) => JSON.stringify(item.id)).join(" and ");
  return {
    doubt: `its id is ${JSON.stringify(id)} on the lead ship, but she uses this name for ${ids}, so it is not certain which is meant`,
  };
}
