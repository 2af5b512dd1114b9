// The first Rayleigh–Sommerfeld integral over an upright rectangle, by the midpoint rule.

const SAMPLES_PER_WAVE = 4;

const midpoints = (sideM, lambdaM) => {
  const count = Math.max(16, Math.ceil((SAMPLES_PER_WAVE * sideM) / lambdaM));
  return Array.from({ length: count }, (_, i) => sideM * ((i + 0.5) / count - 0.5));
};

/**
 * An aperture that radiates one watt, evenly lit from top to bottom. Each taper gives the field along it, for a share
 * of the half-length from −1 to 1. The result gives the density at a point for each taper, in W/m².
 */
export function rectangularAperture({ lengthM, heightM, lambdaM }, tapers) {
  const k = (2 * Math.PI) / lambdaM;
  const [columns, rows] = [midpoints(lengthM, lambdaM), midpoints(heightM, lambdaM)];
  const cellM2 = (lengthM * heightM) / (columns.length * rows.length);
  const fields = tapers.map((taper) => {
    const field = columns.map((y) => taper((2 * y) / lengthM));
    const watts = field.reduce((sum, e) => sum + e * e * cellM2 * rows.length, 0);
    return field.map((e) => e / Math.sqrt(watts));
  });
  const [re, im] = [new Float64Array(columns.length), new Float64Array(columns.length)];

  return function densitiesAt(ahead, aside, up) {
    for (let i = 0; i < columns.length; i++) {
      const level2 = ahead ** 2 + (aside - columns[i]) ** 2;
      re[i] = im[i] = 0;
      for (const z of rows) {
        const r = Math.sqrt(level2 + (up - z) ** 2);
        const weight = (cellM2 * ahead) / (2 * Math.PI * r * r);
        const cos = Math.cos(k * r);
        const sin = Math.sin(k * r);
        re[i] += weight * (cos / r + k * sin);
        im[i] += weight * (sin / r - k * cos);
      }
    }
    const total = (field, part) => field.reduce((sum, e, i) => sum + e * part[i], 0);
    return fields.map((field) => total(field, re) ** 2 + total(field, im) ** 2);
  };
}
