// The field limits from 1.6 to 30 MHz, as [E in V/m, H in A/m] at f MHz. They are kept apart from the product's.

/** Up to 10 MHz, ICNIRP also holds E at every instant, against nerve stimulation. */
const instant = (f, vPerM) => (f <= 10 ? vPerM : Infinity);

export const HF_LIMITS = {
  fcc: {
    generalM: (f) => [824 / f, 2.19 / f],
    occupationalM: (f) => (f < 3 ? [614, 1.63] : [1842 / f, 4.89 / f]),
  },
  "icnirp-2020": {
    generalM: (f) => [Math.min(300 / f ** 0.7, instant(f, 83)), 2.2 / f],
    occupationalM: (f) => [Math.min(660 / f ** 0.7, instant(f, 170)), 4.9 / f],
  },
};
