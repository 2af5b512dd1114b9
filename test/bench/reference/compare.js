// Sets the product's laws beside the reference figures. It is the only file here that touches src/.
import { meterFor } from "../../../src/exposure/probe.ts";
import { assess, readSite } from "../../../src/index.ts";
import { deck, rectangle, siteData } from "../../support/sites.js";
import { median } from "../measure.js";

/** The public limits, in W/m², and the shares of them under which a reference is too weak to matter. */
const VHF = { limit: 2, share: 1 / 10 };
const RADAR = { limit: 10, share: 1 / 20 };
/** People stand at least this far, on the level, from a whip or from the circle that a scanner sweeps. */
const STANDING_M = 1;
const BODY_M = Array.from({ length: 20 }, (_, i) => 0.1 * (i + 1));
const SCANNER_Z = 50;

function densityOf(antenna, structures) {
  const meter = meterFor(readSite(siteData({ antennas: [{ id: "a", ...antenna }], structures })), "envelope");
  return (at) => 10 * meter.atPoint(at).mWcm2;
}

/**
 * The law must not be under the reference where that `matters`. It must be close where people stand, and there it
 * also answers for a place that it puts over the limit, however weak the reference.
 */
function densitySample({ limit, share }, { where, law, reference, clearM }) {
  const matters = reference > limit * share;
  return {
    where,
    law,
    reference,
    matters,
    standing: clearM > STANDING_M - 0.005 && (matters || law > limit),
  };
}

/** The product judges a place by its highest point. The limits govern the mean over the body. */
function whipSamples({ cases }, scene, structures) {
  return cases
    .filter((each) => each.scene === scene)
    .flatMap(({ lengthM, footM, places }) => {
      const position = [0, 0, footM + lengthM / 2];
      const antenna = { kind: "whip", band: "VHF", lengthM, position };
      const densityAt = densityOf(antenna, structures);
      return places.map(([x, y, mean, highest]) => ({
        ...densitySample(VHF, {
          where: `${lengthM} m whip, foot at ${footM} m, place (${x}, ${y})`,
          law: Math.max(...BODY_M.map((z) => densityAt([x, y, z]))),
          reference: mean,
          clearM: Math.hypot(x, y),
        }),
        highest,
        clearM: Math.hypot(x, y),
        antenna,
      }));
    });
}

const solidWall = ({ x, widthM, heightM }) => ({
  id: "wall",
  outline: rectangle(x - 0.1, -widthM / 2, x, widthM / 2),
  bottomZ: 0,
  topZ: heightM,
  solid: true,
});

export const whipComparisons = (whips) => ({
  "VHF whip, alone": whipSamples(whips, "deck"),
  "VHF whip, by a rail": whipSamples(whips, "rail"),
  "VHF whip, on a pole": whipSamples(whips, "pole"),
  "VHF whip, on a resonant pole": whipSamples(whips, "resonant pole"),
  "VHF whip, by a wall marked solid": whipSamples(whips, "wall", [solidWall(whips.wall)]),
  "VHF whip, by a wall not in the site": whipSamples(whips, "wall"),
});

const byBand = ({ frequencyMHz }) => ({ band: frequencyMHz > 8000 ? "X" : "S" });
const byDataSheet = ({ frequencyMHz, beamDeg }) => ({ frequencyMHz, verticalBeamwidthDeg: beamDeg });

function radarSamples({ cases, elevationsDeg }, state, figuresOf) {
  return cases.flatMap((scanner) => {
    const { lengthM, peakKw, beamDeg, rangesM } = scanner;
    const position = [0, 0, SCANNER_Z];
    const radar = { kind: "radar", position, peakKw, scannerLengthM: lengthM, state, ...figuresOf(scanner) };
    const densityAt = densityOf(radar);
    return elevationsDeg.flatMap((deg, row) =>
      rangesM.map((rangeM, column) => {
        const [levelM, upM] = [Math.cos, Math.sin].map((part) => rangeM * part((deg * Math.PI) / 180));
        return densitySample(RADAR, {
          where: `${lengthM} m scanner, ${beamDeg}° beam, at ${rangeM} m and ${deg}° off the level`,
          law: Math.min(densityAt([levelM, 0, SCANNER_Z - upM]), densityAt([0, levelM, SCANNER_Z + upM])),
          reference: scanner[state][row][column],
          clearM: levelM - lengthM / 2,
        });
      }),
    );
  });
}

export const radarComparisons = (radars) => ({
  "Radar, stopped": radarSamples(radars, "stopped", byBand),
  "Radar, stopped, beam width given": radarSamples(radars, "stopped", byDataSheet),
  "Radar, turning": radarSamples(radars, "turning", byBand),
  "Radar, turning, beam width given": radarSamples(radars, "turning", byDataSheet),
});

function hfSamples({ cases }, standard) {
  const decks = [deck({ outline: rectangle(-1, -1, 1, 1) })];
  return cases
    .filter((each) => each.standard === standard)
    .flatMap(({ lengthM, powerW, ...reference }) => {
      const antennas = [{ id: "a", kind: "hf", powerW, lengthM, position: [0, 0, lengthM / 2] }];
      const [keepClear] = assess(siteData({ standard, decks, antennas })).keepClear;
      return ["generalM", "occupationalM"].map((tier) => ({
        where: `${lengthM} m whip, ${powerW} W, ${tier}`,
        law: keepClear[tier],
        reference: reference[tier],
        matters: true,
        standing: true,
      }));
    });
}

export const hfComparisons = (hf) => ({
  "MF/HF distance, FCC": hfSamples(hf, "fcc"),
  "MF/HF distance, ICNIRP": hfSamples(hf, "icnirp-2020"),
});

const ratioOf = ({ law, reference }) => law / reference;

/** Ratios are the law over the reference. `under` names each place where the law is too low, the worst first. */
export function summarise(samples) {
  const mattering = samples.filter(({ matters }) => matters).sort((a, b) => ratioOf(a) - ratioOf(b));
  const standing = samples.filter((sample) => sample.standing).map(ratioOf);
  return {
    count: mattering.length,
    least: ratioOf(mattering[0]),
    median: median(standing),
    greatest: Math.max(...standing),
    under: mattering
      .filter((sample) => !(ratioOf(sample) >= 1))
      .map(({ where, law, reference }) => `${where}: ${law?.toPrecision(3)} against ${reference}`),
  };
}
