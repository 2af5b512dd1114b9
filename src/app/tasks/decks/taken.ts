/** Uses a typed value, and tells its field that there is no refusal to show. */
export function taken(apply: () => void): undefined {
  apply();
  return undefined;
}
