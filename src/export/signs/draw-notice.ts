import { boxPath } from "../../drawing/figure.ts";
import { INK } from "../../drawing/sign-symbols.ts";
import { NOTICE_EXCEPTION, type RadioNotice } from "../../marking/radio-notices.ts";
import { nameOf } from "../../site/site.ts";
import type { Sheet } from "./sheet.ts";

const MOST_RULE_HEIGHT = 150;

/** The rules for one radio. The exception for distress is as large as the rules, and has a box of its own. */
export function drawNotice(sheet: Sheet, { antenna, headline, rules }: RadioNotice, contact?: string): void {
  const top = sheet.header("notice", 88);
  const bottom = sheet.footer(nameOf(antenna), contact);
  const [headlineHeight, exceptionHeight] = sheet.twoLanguages
    ? rules.length > 2
      ? [100, 104]
      : [116, 140]
    : [92, 112];
  sheet.text(nameOf(antenna), sheet.band(top + 10, 34), { size: 26, font: "bold", align: "center" });
  sheet.headline(headline, sheet.band(top + 48, headlineHeight), 36);
  const exception = sheet.band(bottom - exceptionHeight - 12, exceptionHeight);
  const list = top + headlineHeight + 56;
  sheet.bullets(
    rules,
    list,
    Math.min(exception.y - list - 10, rules.length * MOST_RULE_HEIGHT),
    rules.length > 2 ? 18 : 22,
  );
  sheet.doc.path(boxPath(exception, 8)).lineWidth(3).stroke(INK);
  const inner = {
    x: exception.x + 14,
    y: exception.y + 8,
    width: exception.width - 28,
    height: exception.height - 16,
  };
  sheet.text(NOTICE_EXCEPTION, inner, { size: 22, font: "bold", align: "center" });
}
