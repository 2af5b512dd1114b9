import { WM2_PER_MWCM2 } from "../../rf/power.ts";
import {
  BEAM_FACTOR,
  LEAST_SHARE,
  LINE_FACTOR,
  scannerHeightM,
  scannerTerms,
  turningFactorAt,
} from "../../rf/scanner.ts";
import { formatDensity, formatPercent, type Units } from "../../rf/units.ts";
import { figure } from "../common.ts";
import { distancesMethod, distancesRange } from "../distances.ts";
import type { Basis, Working } from "../kind.ts";
import {
  countsAsTurning,
  MAGNETRON_DUTY,
  meanFalloff,
  pulseAsMean,
  ratingOf,
  scannerOf,
  spreadDegOf,
  stretchOf,
} from "./law.ts";
import type { RadarAntenna } from "./schema.ts";

function figuresOf(radar: RadarAntenna) {
  const scanner = scannerOf(radar);
  const { powerW, lengthM, wavelengthM, beamDeg } = scanner;
  const [p, l, h, wave, beam] = [powerW, lengthM, scannerHeightM(scanner), wavelengthM, beamDeg].map(
    (value) => figure(value, 5),
  );
  return { p, l, h, wave, beam };
}

function meanRange(radar: RadarAntenna, basis: Basis, limit: number): [string, string] {
  const rating = ratingOf(radar);
  if (rating) return distancesRange(rating, basis, limit);
  const scanner = scannerOf(radar);
  const { face, line, far } = scannerTerms(scanner);
  const rangeM = meanFalloff(radar, basis).rangeMAt(limit);
  const { p, l, h, wave, beam } = figuresOf(radar);
  const wM2 = figure(limit * WM2_PER_MWCM2, 5);
  if (face < limit) return ["Not reached at the face", "0"];
  if (rangeM < Math.min(line / limit, Math.sqrt(far / limit))) {
    const factor = figure(turningFactorAt(scanner, rangeM), 4);
    return ["√(k·Ph/(4λ·limit))", `√(${factor} × ${p} × ${h} / (4 × ${wave} × ${wM2}))`];
  }
  if (line / limit < Math.sqrt(far / limit))
    return [`${LINE_FACTOR}·P/(Lθ·limit)`, `${LINE_FACTOR} × ${p} / (${l} × ${beam} × π/180 × ${wM2})`];
  return ["√(PLh/limit)/λ", `√(${p} × ${l} × ${h} / ${wM2}) / ${wave}`];
}

function stepsOf(radar: RadarAntenna, units: Units): string[][] {
  const { p, l, h, wave, beam } = figuresOf(radar);
  if (radar.distances) {
    const stretch = stretchOf({ ...radar, state: "stopped" });
    const formula = [`√(2πL/(${BEAM_FACTOR}λ))`, `√(2π × ${l} / (${BEAM_FACTOR} × ${wave}))`];
    return stretch > 1 ? [["Stopped distance over turning", ...formula, figure(stretch, 5)]] : [];
  }
  const scanner = scannerOf(radar);
  return [
    scanner.powerW === radar.meanPowerW
      ? ["Mean power", "P", "as given", `${p} W`]
      : ["Mean power", "P = peak·duty", `${figure(radar.peakKw! * 1000)} × ${MAGNETRON_DUTY}`, `${p} W`],
    ["Aperture height", `h = ${BEAM_FACTOR}λ/θ`, `${BEAM_FACTOR} × ${wave} / (${beam} × π/180)`, `${h} m`],
    ["At the face", "4P/(Lh)", `4 × ${p} / (${l} × ${h})`, formatDensity(scannerTerms(scanner).face, units)],
  ];
}

const POWER_METHOD =
  "Stopped, the scanner is a line that may face any way: its density falls as 1/r in the near field and as 1/r² " +
  "beyond. Turning, its mean power is spread round the circle; k is 1.1, and up to π/2 at the tip.";

export function radarWorking(radar: RadarAntenna, units: Units, basis: Basis): Working {
  const { pulseFactor } = basis;
  const rating = ratingOf(radar);
  const pulse = pulseFactor ? pulseAsMean(radar, pulseFactor) : radar;
  const reachM = (each: RadarAntenna, limit: number) => meanFalloff(each, basis).rangeMAt(limit);
  return {
    method: [
      rating ? `Assessed from its maker's distances. ${distancesMethod(rating, basis, units)}` : POWER_METHOD,
      `The density halves ${figure(spreadDegOf(radar) / 2)}° off the level, and falls to no less than ${formatPercent(LEAST_SHARE)}.`,
      `The decks are checked with it ${countsAsTurning(radar) ? "turning" : "stopped"}.`,
      ...(pulseFactor
        ? [
            `A pulse may reach ${pulseFactor.toLocaleString("en-GB")} times the limit. Turning does not lower a pulse, so it can set the range.`,
          ]
        : []),
    ].join(" "),
    steps: stepsOf(radar, units),
    range: (limit) => meanRange(reachM(pulse, limit) > reachM(radar, limit) ? pulse : radar, basis, limit),
  };
}
