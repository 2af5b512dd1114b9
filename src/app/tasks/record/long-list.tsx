import { useState, type ComponentProps, type ReactNode } from "react";

const STEP = 100;

interface Props<T> extends Omit<ComponentProps<"ul">, "children"> {
  items: T[];
  /** How many are shown at first. */
  first?: number;
  /** Gives an `li` with a key. */
  children(item: T, index: number): ReactNode;
}

/** A list that shows its first items, and more on request. */
export function LongList<T>({ items, first = 12, children, ...list }: Props<T>) {
  const [most, setMost] = useState(first);
  const hidden = items.length - most;
  return (
    <>
      <ul {...list}>{items.slice(0, most).map(children)}</ul>
      {hidden > 0 && (
        <button className="link" onClick={() => setMost(most + STEP)}>
          {hidden > STEP ? `Show ${STEP} more of the other ${hidden}` : `Show the other ${hidden}`}
        </button>
      )}
    </>
  );
}

export const Sentences = ({ label, lines }: { label: string; lines: string[] }) => (
  <LongList className="sentences" aria-label={label} items={lines}>
    {(line, i) => <li key={i}>{line}</li>}
  </LongList>
);
