import { boxPath } from "../../drawing/figure.ts";
import { INK } from "../../drawing/sign-symbols.ts";
import { NOTICE_EXCEPTION, type RadioNotice } from "../../marking/radio-notices.ts";
import { nameOf } from "../../site/site.ts";
import type { Sheet } from "./sheet.ts";

const EXCEPTION_HEIGHT = 112;
const MOST_RULE_HEIGHT = 80;

/** The rules for one radio. The exception for distress is as large as the rules, and has a box of its own. */
export function drawNotice(sheet: Sheet, { antenna, headline, rules }: RadioNotice, contact?: string): void {
  const top = sheet.header("notice", 88);
  const bottom = sheet.footer(nameOf(antenna), contact);
  sheet.text(nameOf(antenna), sheet.band(top + 14, 34), { size: 26, font: "bold", align: "center" });
  sheet.text(headline.toUpperCase(), sheet.band(top + 52, 92), { size: 36, font: "bold", align: "center" });
  const exception = sheet.band(bottom - EXCEPTION_HEIGHT - 16, EXCEPTION_HEIGHT);
  const room = exception.y - top - 164;
  sheet.bullets(
    rules,
    top + 154,
    Math.min(room, rules.length * MOST_RULE_HEIGHT),
    rules.length > 2 ? 18 : 24,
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
