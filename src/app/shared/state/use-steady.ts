import { useState } from "react";
import { keepUnchanged } from "../../../input/keep-unchanged.ts";

/** `value`, as the same object for as long as its content is the same. */
export function useSteady<T>(value: T): T {
  const [kept, setKept] = useState(value);
  const steady = keepUnchanged(kept, value);
  if (steady !== kept) setKept(steady);
  return steady;
}
