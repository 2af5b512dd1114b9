import { Layout, MOST_LAYOUTS } from "../../../import/schedule/remembered.ts";

/*
 * Each layout has a storage key of its own, which ends in the time when it was kept. So no write can touch a layout
 * that another tab added, or one that this release cannot read.
 */
const KEY_PREFIX = "radhaz-list-columns:";

function readLayout(key: string): Layout | undefined {
  try {
    return Layout.parse(JSON.parse(localStorage.getItem(key) ?? ""));
  } catch {
    return undefined;
  }
}

/** The layouts that can be read, the latest first, each with its key. */
export function readLayouts(): Map<Layout, string> {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(KEY_PREFIX));
    const read = keys
      .toSorted()
      .toReversed()
      .slice(0, MOST_LAYOUTS)
      .map((key) => [readLayout(key), key] as const);
    return new Map(read.filter((each): each is [Layout, string] => each[0] !== undefined));
  } catch {
    // Where storage is switched off, nothing can have been kept.
    return new Map();
  }
}

/** Changes the storage from the layouts that were read to those given. Returns whether it could. */
export function keepLayouts(layouts: Layout[], read: Map<Layout, string>): boolean {
  try {
    for (const layout of layouts)
      if (!read.has(layout)) localStorage.setItem(KEY_PREFIX + Date.now(), JSON.stringify(layout));
    for (const [layout, key] of read) if (!layouts.includes(layout)) localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}
