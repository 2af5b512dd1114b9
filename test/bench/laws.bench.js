// Compares the laws for VHF whips, radars and MF/HF with fields worked out apart from src/. docs/accuracy.md quotes
// the figures. With UPDATE_REFERENCES=1 it also rewrites the stored ones, which the tests read.
import { readFileSync, writeFileSync } from "node:fs";
import { hfComparisons, radarComparisons, summarise, whipComparisons } from "./reference/compare.js";
import { hfReference } from "./reference/hf.js";
import { hasNec } from "./reference/nec.js";
import { radarReference } from "./reference/radars.js";
import { bodyDensities, whipReference } from "./reference/whips.js";

const NAMED_PLACES = 5;

const pathOf = (name) => `test/cases/reference/${name}.json`;
const stored = (name) => JSON.parse(readFileSync(pathOf(name), "utf8"));

/** One case to a line, so that a change can be read in a diff. */
const textOf = ({ cases, ...head }) =>
  `${JSON.stringify(head).slice(0, -1)},"cases":[\n${cases.map((each) => JSON.stringify(each)).join(",\n")}\n]}\n`;

function computed(name, compute) {
  const reference = compute();
  const text = textOf(reference);
  if (process.env.UPDATE_REFERENCES === "1") writeFileSync(pathOf(name), text);
  else if (text !== textOf(stored(name)))
    console.log(`  ${pathOf(name)} differs from this run. UPDATE_REFERENCES=1 rewrites it.`);
  return reference;
}

const row = (name, ...cells) =>
  console.log(`  ${name.padEnd(40)}${cells.map((cell) => cell.padStart(10)).join("")}`);

function printComparisons(comparisons) {
  row("Law ÷ reference", "places", "least", "median", "greatest");
  for (const [name, samples] of Object.entries(comparisons)) {
    const { count, least, median, greatest, under } = summarise(samples);
    row(name, String(count), ...[least, median, greatest].map((ratio) => ratio.toFixed(2)));
    if (under.length > 0) console.log(`    UNDER the reference at ${under.length} of them:`);
    for (const place of under.slice(0, NAMED_PLACES)) console.log(`      ${place}`);
  }
}

function printHighestPoints(comparisons) {
  row("Highest point on the body ÷ law", "greatest");
  for (const [name, samples] of Object.entries(comparisons)) {
    const ratios = samples.filter(({ matters }) => matters).map(({ highest, law }) => highest / law);
    row(name, Math.max(...ratios).toFixed(2));
  }
}

/** Checks the NEC-2 model itself, against figures from input decks that were written separately. */
function printSecondModel() {
  row("These whips ÷ a second NEC-2 model", "figures", "least", "greatest");
  const { whips } = stored("whips-second-model");
  for (const scene of new Set(whips.map((whip) => whip.scene))) {
    const ratios = whips
      .filter((whip) => whip.scene === scene)
      .flatMap((whip) =>
        bodyDensities(whip, whip.places).flatMap(([mean, highest], i) => [
          mean / whip.places[i][2],
          highest / whip.places[i][3],
        ]),
      );
    row(scene, String(ratios.length), Math.min(...ratios).toFixed(3), Math.max(...ratios).toFixed(3));
  }
}

const withNec = hasNec();
if (!withNec)
  console.log(
    "  nec2c is MISSING, so the VHF and MF/HF references are the stored ones and are not computed again.\n" +
      "  On Debian or Ubuntu: apt install nec2c",
  );
const byNec = withNec ? computed : stored;
const [whips, hf] = [byNec("whips", whipReference), byNec("hf", hfReference)];
const radars = computed("radars", radarReference);

const ofWhips = whipComparisons(whips);
printComparisons({ ...ofWhips, ...radarComparisons(radars), ...hfComparisons(hf) });
console.log();
printHighestPoints(ofWhips);
if (withNec) {
  console.log();
  printSecondModel();
}
