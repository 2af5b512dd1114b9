// The method of docs/method.md written out plainly, sharing no code with the product.
export const RAD = Math.PI / 180;
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const unit = (az, el) => [
  Math.cos(el * RAD) * Math.cos(az * RAD),
  -Math.cos(el * RAD) * Math.sin(az * RAD),
  Math.sin(el * RAD),
];
export const angleDeg = (a, b) =>
  Math.acos(Math.max(-1, Math.min(1, dot(a, b) / Math.hypot(...a) / Math.hypot(...b)))) / RAD;

/** mW/cm² at range r and thetaDeg off the beam. */
export function density({ diameterM: D, frequencyMHz, powerW: P, efficiency, gainDbi }, r, thetaDeg) {
  const lambda = 299792458 / (frequencyMHz * 1e6);
  const perfect = ((Math.PI * D) / lambda) ** 2;
  const G = gainDbi === undefined ? efficiency * perfect : 10 ** (gainDbi / 10);
  const Rnf = (D * D) / (4 * lambda);
  const Rff = (0.6 * D * D) / lambda;
  const Snf = (16 * (efficiency ?? G / perfect) * P) / (Math.PI * D * D);
  const Sff = (P * G) / (4 * Math.PI * Rff * Rff);
  let axis = (P * G) / (4 * Math.PI * r * r);
  if (r < Rff) axis = Math.max(Sff, Snf * Math.min(1, Rnf / r));
  if (r <= D / 2) axis = (4 * P) / ((Math.PI * D * D) / 4);
  const w = D * Math.max(1, r / Rff);
  const d = thetaDeg <= 90 ? r * Math.sin(thetaDeg * RAD) : r;
  if (r <= D / 2 || (thetaDeg <= 90 && d < w)) return axis / 10;
  const skirt = (axis / 100) * Math.min(1, (w / d) ** 2);
  const lobe = (P * 10 ** (Math.max(32 - 25 * Math.log10(thetaDeg), 0) / 10)) / (4 * Math.PI * r * r);
  return Math.min(axis, Math.max(skirt, lobe)) / 10;
}

/** Whether a dish may transmit along a deck direction at one roll and pitch, on either reading of its bearings. */
export function mayTransmit(dish, az, el, roll, pitch) {
  const [r, p] = [roll * RAD, pitch * RAD];
  const [x, y, z] = unit(az, el);
  // Undo the roll about the keel, then the pitch about the level athwartships line.
  const [port, rolledUp] = [y * Math.cos(r) - z * Math.sin(r), y * Math.sin(r) + z * Math.cos(r)];
  const [ahead, up] = [x * Math.cos(p) + rolledUp * Math.sin(p), rolledUp * Math.cos(p) - x * Math.sin(p)];
  const aboveHorizon = Math.asin(Math.min(1, up)) / RAD;
  if (aboveHorizon < dish.minElevationDeg) return false;
  const mutedOn = (bearing, elevation) =>
    dish.noTransmitZones.some(
      ({ startDeg, stopDeg, maxElevationDeg }) =>
        (startDeg < stopDeg
          ? bearing >= startDeg && bearing <= stopDeg
          : bearing >= startDeg || bearing <= stopDeg) &&
        (maxElevationDeg === 90 || elevation < maxElevationDeg),
    );
  if (dish.zoneReference === "deck") return !mutedOn(az, el);
  return !mutedOn(az, aboveHorizon) || !mutedOn((Math.atan2(-port, ahead) / RAD + 360) % 360, aboveHorizon);
}

export function inRing(ring, x, y) {
  let crossings = 0;
  for (let i = 0; i < ring.length; i++) {
    const a = ring[i];
    const b = ring[(i + 1) % ring.length];
    if (a[1] <= y !== b[1] <= y && a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]) > x) crossings++;
  }
  return crossings % 2 === 1;
}

export const inZones = (zones, x, y) =>
  zones.some(({ outline, holes }) => inRing(outline, x, y) && !holes.some((hole) => inRing(hole, x, y)));

export const perimeterOf = (zones) =>
  zones
    .flatMap(({ outline, holes }) => [outline, ...holes])
    .flatMap((ring) => ring.map(([x, y], i) => Math.hypot(x - ring.at(i - 1)[0], y - ring.at(i - 1)[1])))
    .reduce((a, b) => a + b, 0);
