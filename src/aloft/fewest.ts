/** Past this many figures read the answer is the greedy one: still enough, but perhaps not the shortest. */
const MOST_TRIES = 2_000_000;

/**
 * The fewest items to take out so that what is left of every row sums to at most `limit`. Each row has a figure for
 * every item. Of equally short answers, one is favoured that spares the `keepIfPossible` items.
 */
export function fewestToDrop(
  rows: number[][],
  limit: number,
  keepIfPossible: (item: number) => boolean,
): number[] {
  const dropped = new Set<number>();
  const kept = new Set<number>();
  const leftOf = (row: number[]) =>
    row.reduce((sum, value, item) => (dropped.has(item) ? sum : sum + value), 0);
  const worstRow = () => rows.filter((row) => leftOf(row) > limit).sort((a, b) => leftOf(b) - leftOf(a))[0];
  const largestFirst = (row: number[]) =>
    [...row.keys()].filter((item) => !dropped.has(item) && !kept.has(item)).sort((a, b) => row[b]! - row[a]!);
  let tries = 0;

  function within(count: number): boolean {
    const row = worstRow();
    if (!row) return true;
    const items = largestFirst(row);
    const most = items.slice(0, count).reduce((sum, item) => sum + row[item]!, 0);
    if (count === 0 || leftOf(row) - most > limit + 1e-12 || (tries += rows.length * row.length) > MOST_TRIES)
      return false;
    const tried: number[] = [];
    for (const item of items.sort((a, b) => Number(keepIfPossible(a)) - Number(keepIfPossible(b)))) {
      dropped.add(item);
      if (within(count - 1)) return true;
      dropped.delete(item);
      kept.add(item);
      if (tries > MOST_TRIES) return false;
      tried.push(item);
    }
    for (const item of tried) kept.delete(item);
    return false;
  }

  for (let count = 0; tries <= MOST_TRIES; count++) if (within(count)) return [...dropped];
  kept.clear();
  for (let row = worstRow(); row; row = worstRow()) dropped.add(largestFirst(row)[0]!);
  return [...dropped];
}
