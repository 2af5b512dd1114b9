/** `count` values from `from` to `to`, each the same multiple of the last. */
export const geometric = (from, to, count) =>
  Array.from({ length: count }, (_, i) => from * (to / from) ** (i / (count - 1)));

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** To three figures, as the references are stored. */
export const rounded = (value) => Number(value.toPrecision(3));
