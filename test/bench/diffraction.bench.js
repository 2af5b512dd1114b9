// Compares the exposure model with scalar diffraction from a round aperture. docs/method.md quotes the figures.
import { densityAt, sleeveRadiusM } from "../../src/rf/density.ts";
import { modelDish } from "../../src/rf/dish.ts";
import { report } from "./measure.js";

const POWER_W = 16;
const EFFICIENCIES = [0.5, 0.7];
const DISHES = [
  [0.6, 14250],
  [1, 14250],
  [1.5, 14250],
  [2.4, 6175],
];

/** The field across the aperture, from 1 at its centre; `t` is the share of the radius. */
const taper =
  (edgeDb, power = 1) =>
  (t) =>
    10 ** (edgeDb / 20) + (1 - 10 ** (edgeDb / 20)) * (1 - t * t) ** power;
const USUAL = {
  untapered: taper(0),
  "parabola on a −10 dB edge": taper(-10),
  "parabola on a −15 dB edge": taper(-15),
};
const STEEP = {
  "squared parabola on a −10 dB edge": taper(-10, 2),
  "parabola to zero": taper(-Infinity),
  "squared parabola to zero": taper(-Infinity, 2),
};

/** The density before an aperture whose efficiency is 1. It is in proportion to a real dish's efficiency. */
function aperture([diameterM, frequencyMHz], field) {
  const [radiusM, lambdaM] = [diameterM / 2, 299.792458 / frequencyMHz];
  const k = (2 * Math.PI) / lambdaM;
  const count = Math.ceil((10 * radiusM) / lambdaM);
  const rings = Array.from({ length: count }, (_, i) => {
    const t = (i + 0.5) / count;
    return { rho: t * radiusM, e: field(t), areaM2: (2 * Math.PI * t * radiusM ** 2) / count };
  });
  const integral = rings.reduce((sum, { e, areaM2 }) => sum + e * areaM2, 0);
  const centreMWcm2 = (POWER_W * Math.PI * radiusM ** 2) / integral ** 2 / 10;

  /** The first Rayleigh–Sommerfeld integral, by the midpoint rule over half of each ring. */
  return function mWcm2(z, aside) {
    let [re, im] = [0, 0];
    for (const { rho, e, areaM2 } of rings) {
      const phaseSwing = (k * rho * aside) / Math.hypot(z, rho - aside);
      const steps = Math.ceil(Math.min(phaseSwing, k * rho) * 0.75) + 8;
      for (let step = 0; step < steps; step++) {
        const r = Math.sqrt(
          z * z + rho * rho + aside * aside - 2 * rho * aside * Math.cos((Math.PI * (step + 0.5)) / steps),
        );
        const [weight, cos, sin] = [
          (e * areaM2 * z) / (2 * Math.PI * steps * r * r),
          Math.cos(k * r),
          Math.sin(k * r),
        ];
        re += weight * (cos / r + k * sin);
        im += weight * (sin / r - k * cos);
      }
    }
    return centreMWcm2 * (re * re + im * im);
  };
}

/** The highest ratio to the model at each efficiency, at shares of the sleeve's radius, out to twice the far field's start. */
function worstRatios(field, shares, ranges) {
  const worst = EFFICIENCIES.map(() => 0);
  for (const [diameterM, frequencyMHz] of DISHES) {
    const mWcm2 = aperture([diameterM, frequencyMHz], field);
    const dishes = EFFICIENCIES.map((efficiency) =>
      modelDish({ diameterM, frequencyMHz, efficiency, powerW: POWER_W }),
    );
    for (let i = 0; i < ranges; i++) {
      const z = diameterM * ((2 * dishes[0].farFieldStartM) / diameterM) ** (i / (ranges - 1));
      for (const aside of shares.map((share) => share * sleeveRadiusM(dishes[0], z))) {
        const density = mWcm2(z, aside);
        for (const [j, dish] of dishes.entries())
          worst[j] = Math.max(
            worst[j],
            (density * dish.efficiency) / densityAt(dish, Math.hypot(z, aside), z),
          );
      }
    }
  }
  return worst;
}

for (const [name, field] of Object.entries({ ...USUAL, ...STEEP })) {
  const inside = Math.max(
    ...worstRatios(field, [0], 400),
    ...worstRatios(field, [0.05, 0.1, 0.2, 0.4, 0.7], 20),
  );
  report(`${name}: in the sleeve`, `${inside.toFixed(2)} ×`);
  for (const [i, ratio] of worstRatios(field, [1.01, 1.1, 1.25, 1.5, 2, 3, 5], 30).entries())
    report(`  outside it, at an efficiency of ${EFFICIENCIES[i]}`, `${ratio.toFixed(2)} ×`);
}

const angle = (5 * Math.PI) / 180;
const { efficiency } = modelDish({ diameterM: 0.6, frequencyMHz: 14250, gainDbi: 36, powerW: POWER_W });
const offAxis = efficiency * aperture(DISHES[0], taper(-10))(2 * Math.cos(angle), 2 * Math.sin(angle));
report("0.6 m, 36 dBi, 16 W, −10 dB edge: at 2 m and 5° off axis", `${offAxis.toFixed(2)} mW/cm²`);
