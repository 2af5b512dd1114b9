import { isDraft, listed } from "../../exposure/describe.ts";
import { say } from "../../language/message.ts";
import { speakerForPaper } from "../../language/passage.ts";
import { antennaLabels } from "../../marking/antenna-label.ts";
import { labelKey } from "../../marking/label-key.ts";
import { radioNotices } from "../../marking/radio-notices.ts";
import type { PlannedSign } from "../../marking/sign-plan.ts";
import { contactOf, deckNameOf, signalWord, signPlace, signWording } from "../../marking/sign-wording.ts";
import { isDish } from "../../site/antenna.ts";
import { markingOf } from "../../site/marking.ts";
import { nameOf } from "../../site/site.ts";
import { otherLanguageMark } from "../other-language.ts";
import type { PackInput, Written } from "../pack-input.ts";
import { plainText, startPdf, type PdfFonts } from "../pdf/document.ts";
import { longDate } from "../report/words.ts";
import { drawLabel } from "./draw-label.ts";
import { drawNotice } from "./draw-notice.ts";
import { Sheet } from "./sheet.ts";

const issueOf = ({ site, date, fingerprint, wording }: PackInput): string =>
  [site.name, longDate(date), `input ${fingerprint.slice(0, 8)}`, ...otherLanguageMark(site, wording)].join(
    " · ",
  );

/** A page for each planned sign, then one for each antenna's label and each radio's notice. */
export async function writeSigns(input: PackInput, fonts: PdfFonts): Promise<Written> {
  const { site, plan, date, units } = input;
  const draft = isDraft(input.assessment);
  const contact = contactOf(site);
  const speaker = speakerForPaper("the signs", input.wording);
  const pdf = startPdf({
    title: `${site.name}: RF signs and labels${draft ? " (draft)" : ""}`,
    paper: markingOf(site).paper,
    fonts,
    date,
  });
  const cutShort: string[] = [];
  /** `where` is small print for whoever fixes the sheet. It is in English, as the schedule is. */
  function page(
    { label, level }: Pick<PlannedSign, "label" | "level">,
    name: string,
    where: string,
    draw: (sheet: Sheet) => void,
  ): void {
    const sheet = new Sheet(
      pdf,
      plainText(`${label} ${speaker.english(signalWord(level))}: ${name}`),
      speaker,
      draft,
    );
    draw(sheet);
    sheet.smallPrint(label, [where, issueOf(input)]);
    if (draft) sheet.stamp(say("sign.draft"));
    if (sheet.cutShort) cutShort.push(label);
  }
  for (const sign of plan.signs)
    page(sign, deckNameOf(sign, site), signPlace(sign, site, units), (sheet) =>
      sheet.sign(sign.level, signWording(sign, site, plan.zones), contact),
    );
  for (const label of antennaLabels(site, units)) {
    const where = isDish(label.antenna)
      ? "Fix to the radome, by its hatch"
      : "Fix where it is read before coming this near";
    page(label, nameOf(label.antenna), where, (sheet) =>
      drawLabel(sheet, label, labelKey(label, site, units), units, contact),
    );
  }
  for (const notice of radioNotices(site, units))
    page(
      { ...notice, level: "notice" },
      nameOf(notice.antenna),
      "Fix beside the radio, where its operator can read it",
      (sheet) => drawNotice(sheet, notice, contact),
    );

  const { bytes, warnings } = await pdf.finish();
  if (!contact)
    warnings.unshift(
      "No contact is given, so each sign has a blank line. Enter one, or write it on every sign.",
    );
  if (cutShort.length > 0)
    warnings.push(
      `Text is cut short to fit on ${listed(cutShort, 6)}; signs.csv has the names in full. Use shorter names, or shorten your own sentences.`,
    );
  return { bytes, warnings: [...warnings, ...speaker.warnings()] };
}
