/** The array, or a longer copy if it has no room for `length` items. */
export function withRoom<T extends Float32Array | Int32Array | Uint32Array>(array: T, length: number): T {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => T)(2 * length);
  longer.set(array);
  return longer;
}
