import fc from "fast-check";

/** Evenly spread, unlike fc.double, which crowds round zero. */
export const real = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => min + ((max - min) * n) / 1e6);

export const dishFigures = fc.record({
  diameterM: real(0.45, 2.4),
  frequencyMHz: fc.constantFrom(6175, 14250, 29500),
  efficiency: real(0.35, 0.8),
  powerW: real(2, 120),
});

const zone = fc
  .tuple(
    fc.noBias(fc.integer({ min: 0, max: 359 })),
    fc.noBias(fc.integer({ min: 3, max: 220 })),
    fc.constantFrom(-3, 2, 12, 30, 90),
  )
  .map(([startDeg, width, maxElevationDeg]) => ({
    startDeg,
    stopDeg: (startDeg + width) % 360,
    maxElevationDeg,
  }));

export const mutingRules = fc.record({
  minElevationDeg: fc.constantFrom(5, 5, 0, 15),
  noTransmitZones: fc.array(zone, { maxLength: 3 }),
  zoneReference: fc.constantFrom("horizon", "deck"),
});

export const motion = fc.record({
  rollDeg: fc.constantFrom(0, 5, 15, 28),
  pitchDeg: fc.constantFrom(0, 4, 9),
});

/** Set RADHAZ_SEED to try other cases. */
export const SEED = Number(process.env.RADHAZ_SEED ?? 65);

export const check = (numRuns, ...property) =>
  fc.assert(fc.property(...property), { seed: SEED, numRuns, endOnFailure: true });
