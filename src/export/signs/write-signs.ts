import { isDish, type Antenna } from "../../site/antenna.ts";
import { HAZARD_NAME } from "../../drawing/sign-face.ts";
import { DRAFT_NOTE, SIGN_LOOKS } from "../../marking/describe.ts";
import { radioNotices } from "../../marking/radio-notices.ts";
import type { PlannedSign } from "../../marking/sign-plan.ts";
import { isDraft, listed } from "../../exposure/describe.ts";
import { limitsOf } from "../../exposure/emitter.ts";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import { reachOrigin, reachPhrases } from "../../exposure/reach-words.ts";
import { STANDARDS, TIERS } from "../../rf/limits.ts";
import { formatLimit, formatSafeDistance } from "../../rf/units.ts";
import { markingOf } from "../../site/marking.ts";
import { frequencyOf, isSummed } from "../../site/roles.ts";
import { nameOf } from "../../site/site.ts";
import { isBound } from "../../transmitters/bounds.ts";
import type { PackInput, Written } from "../pack-input.ts";
import { plainText, startPdf, type PdfFonts } from "../pdf/document.ts";
import { longDate } from "../report/words.ts";
import { antennaLabels, guessedFigures, noteOn, type AntennaLabel } from "../../marking/antenna-label.ts";
import { drawNotice } from "./draw-notice.ts";
import { drawDiagram, paint } from "./label-diagram.ts";
import { Sheet } from "./sheet.ts";
import { contactOf, deckNameOf, signPlace, signWording } from "../../marking/sign-wording.ts";

const issueOf = ({ site, date, fingerprint }: PackInput): string =>
  `${site.name} · ${longDate(date)} · input ${fingerprint.slice(0, 8)}`;

function drawSign(sheet: Sheet, sign: PlannedSign, input: PackInput): void {
  const { site, plan, units } = input;
  sheet.sign(sign.level, signWording(sign, site, plan.zones), contactOf(site));
  sheet.smallPrint(sign.label, [signPlace(sign, site, units), issueOf(input)]);
}

const KEY_ROW = 34;

function drawKey(sheet: Sheet, label: AntennaLabel, top: number, { site, units }: PackInput): void {
  const { antenna, antennas, regions } = label;
  for (const [i, tier] of TIERS.entries()) {
    const box = sheet.band(top + i * KEY_ROW, 16, 36);
    const [reach, aside] = [regions[tier].reachM, regions[tier].asideM].map((metres) =>
      formatSafeDistance(metres, units),
    );
    const phrases = isDish(antenna) ? undefined : reachPhrases(antenna, site, units)[tier];
    const extent = phrases
      ? phrases.length > 0
        ? `Within ${phrases.join(", or ")}`
        : "Nowhere, if you do not touch it"
      : regions[tier].reachM > 0
        ? `Up to ${reach} along the beam, and ${aside} to its side or behind the dish`
        : "Only between the feed and the reflector";
    paint(sheet.doc.rect(box.x - 36, box.y + 2, 27, 27), tier);
    const limits = new Set(antennas.map((each) => formatLimit(limitsOf(each, site.standard)[tier], units)));
    sheet.text(`${HAZARD_LOOKS[tier].label}${isSummed(antenna) ? ` (${[...limits].join(", ")})` : ""}`, box, {
      size: 13,
      font: "bold",
    });
    sheet.text(
      guessedFigures(label).length > 0
        ? `A guess: ${extent.replace(/^./, (first) => first.toLowerCase())}`
        : extent,
      { ...box, y: box.y + 15 },
      { size: 12.5 },
    );
  }
}

/** The marked levels of a radome, side by side. */
function drawDistances(sheet: Sheet, { distances }: AntennaLabel, top: number, { units }: PackInput): void {
  const band = sheet.band(top, 16);
  const width = band.width / distances.length;
  for (const [i, { wM2, reachM }] of distances.entries()) {
    const box = { ...band, x: band.x + i * width, width };
    const words = reachM > 0 ? `to ${formatSafeDistance(reachM, units)}` : "at the feed";
    sheet.text(`${wM2} W/m² ${words}`, box, { size: 13, font: "bold" });
  }
}

function sourceOf(antenna: Antenna): string {
  if ("band" in antenna && isBound(antenna, "frequencyMHz"))
    return `${nameOf(antenna)} (${antenna.band} band)`;
  const mhz = frequencyOf(antenna);
  if (mhz === undefined) return nameOf(antenna);
  const note = antenna.guessed?.includes("frequencyMHz") ? ", guessed" : "";
  return `${nameOf(antenna)} (${mhz.toLocaleString("en-GB")} MHz${note})`;
}

function drawLabel(sheet: Sheet, label: AntennaLabel, input: PackInput): void {
  const { site, units } = input;
  const { antenna } = label;
  const top = sheet.header(label.level, 88);
  const place = isDish(antenna)
    ? "Fix to the radome, by its hatch"
    : "Fix where it is read before coming this near";
  const basis = noteOn(label);
  const bottom = sheet.footer(listed(label.antennas.map(sourceOf), Infinity), contactOf(site));
  sheet.smallPrint(label.label, [place, issueOf(input)]);
  sheet.symbol({ ...sheet.band(top + 14, 108), width: 122 });
  sheet.text(HAZARD_NAME, sheet.band(top + 12, 26, 136), { size: 19 });
  sheet.text(label.headline.toUpperCase(), sheet.band(top + 38, 88, 136), { size: 25, font: "bold" });
  const words = top + 140 + 34 * label.actions.length;
  sheet.bullets(label.actions, top + 132, words - top - 140, 13);

  if (!isSummed(antenna) && label.regions.general.reachM === 0) {
    sheet.text("KEEP AWAY", sheet.band((top + bottom) / 2 + 60, 70), {
      size: 48,
      font: "bold",
      align: "center",
    });
    return void sheet.text("Its power is not given, so no distance is known.", sheet.band(bottom - 36, 32), {
      size: 12,
    });
  }
  const key = bottom - 2 * KEY_ROW - (label.distances.length > 0 ? 50 : 28);
  drawDiagram(sheet, label, sheet.band(words, key - words - 6), units);
  drawKey(sheet, label, key, input);
  drawDistances(sheet, label, key + 2 * KEY_ROW + 2, input);
  const notes = [
    isDish(antenna)
      ? "Not to scale. Measured from the dish's centre."
      : `Seen from above. Measured from ${reachOrigin(antenna, site)}.`,
    `Predicted for ${label.antennas.length > 1 ? "its bands together" : "this antenna alone"}; others add to it.`,
    ...(basis ? [basis] : []),
    ...(STANDARDS[site.standard].pulseFactor && "state" in antenna
      ? ["Turning does not lower its pulses."]
      : []),
    ...(site.marginDb > 0 ? [`Includes a ${site.marginDb} dB margin.`] : []),
  ];
  sheet.text(notes.join(" "), sheet.band(bottom - 28, 24), { size: 9.5 });
}

/** A page for each planned sign, then one for each antenna's label and each radio's notice. */
export async function writeSigns(input: PackInput, fonts: PdfFonts): Promise<Written> {
  const { site, plan, date } = input;
  const draft = isDraft(input.assessment);
  const pdf = startPdf({
    title: `${site.name}: RF signs and labels${draft ? " (draft)" : ""}`,
    paper: markingOf(site).paper,
    fonts,
    date,
  });
  const cutShort: string[] = [];
  function page(
    { label, level }: Pick<PlannedSign, "label" | "level">,
    place: string,
    draw: (sheet: Sheet) => void,
  ): void {
    const sheet = new Sheet(pdf, plainText(`${label} ${SIGN_LOOKS[level].word}: ${place}`));
    draw(sheet);
    if (draft) sheet.stamp(`DRAFT. ${DRAFT_NOTE}`);
    if (sheet.cutShort) cutShort.push(label);
  }
  for (const sign of plan.signs) page(sign, deckNameOf(sign, site), (sheet) => drawSign(sheet, sign, input));
  for (const label of antennaLabels(site, input.units))
    page(label, nameOf(label.antenna), (sheet) => drawLabel(sheet, label, input));

  for (const notice of radioNotices(site, input.units))
    page({ ...notice, level: "notice" }, nameOf(notice.antenna), (sheet) => {
      drawNotice(sheet, notice, contactOf(site));
      sheet.smallPrint(notice.label, [
        "Fix beside the radio, where its operator can read it",
        issueOf(input),
      ]);
    });

  const { bytes, warnings } = await pdf.finish();
  if (!contactOf(site))
    warnings.unshift(
      "No contact is given, so each sign has a blank line. Enter one, or write it on every sign.",
    );
  if (cutShort.length > 0)
    warnings.push(
      `Names are cut short to fit on ${listed(cutShort, 6)}; signs.csv has them whole. Use shorter names.`,
    );
  return { bytes, warnings };
}
