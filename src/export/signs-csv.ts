import { SIGN_REASONS } from "../marking/describe.ts";
import { NOTICE_EXCEPTION, NOTICE_PLACE, radioNotices } from "../marking/radio-notices.ts";
import { antennaNames, isDraft } from "../exposure/describe.ts";
import type { Vec3 } from "../geometry/frame.ts";
import { speakerOf } from "../language/speaker.ts";
import { METRES_PER } from "../rf/units.ts";
import { nameOf } from "../site/site.ts";
import { writeCsv } from "./csv.ts";
import type { PackInput } from "./pack-input.ts";
import { antennaLabels } from "../marking/antenna-label.ts";
import { deckNameOf, signalWord, signWording } from "../marking/sign-wording.ts";

/** The sign schedule: one row for each page of signs.pdf, in the same order. It is in English, with the ship's corrections. */
export function signsCsv({ site, assessment, plan, units, wording }: PackInput): string {
  const { english } = speakerOf(wording);
  const figures = (at: Vec3) => at.map((metres) => +(metres / METRES_PER[units.length]).toFixed(2) + 0);
  const draft = isDraft(assessment);
  const axes = ["x", "y", "z"].map((axis) => `${axis} (${units.length})`);
  const signs = plan.signs.map((sign) => [
    sign.label,
    english(signalWord(sign.level)),
    deckNameOf(sign, site),
    SIGN_REASONS[sign.reason],
    ...figures(sign.at),
    sign.zoneLabels.join(" "),
    antennaNames(sign.antennaIds, site).join("; "),
    english(signWording(sign, site, plan.zones).headline),
  ]);
  const labels = antennaLabels(site).map(({ label, level, antenna, antennas, headline, place }) => [
    label,
    english(signalWord(level)),
    "",
    place,
    ...figures(antenna.position),
    "",
    antennas.map(nameOf).join("; "),
    english(headline),
  ]);
  const notices = radioNotices(site).map(({ label, antenna, headline }) => [
    label,
    english(signalWord("notice")),
    "",
    NOTICE_PLACE,
    ...axes.map(() => ""),
    "",
    nameOf(antenna),
    `${english(headline)}. ${english(NOTICE_EXCEPTION)}`,
  ]);
  const header = ["Sign", "Signal word", "Deck", "Place", ...axes, "Zones", "Sources", "Instruction", "Page"];
  const rows = [...signs, ...labels, ...notices].map((row, i) => [...row, i + 1]);
  return writeCsv(
    draft ? [[...header, "Status"], ...rows.map((row) => [...row, "Draft"])] : [header, ...rows],
  );
}
