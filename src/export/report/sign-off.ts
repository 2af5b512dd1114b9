import type { PackInput } from "../pack-input.ts";
import type { Flow } from "./flow.ts";
import { hasPlannedWork } from "./layouts.ts";
import { COLOURS, TEXT } from "./style.ts";
import { SECTIONS } from "./words.ts";

const ROLES = ["Prepared by", "Checked by", "Accepted for the ship by"];
const BLANKS = ["Name and position", "Signature", "Date"];
const GAP = 18;
export const SIGN_OFF_HEIGHT = 126;

/** Blank lines to sign. */
export function writeSignOff(flow: Flow, input: PackInput): void {
  flow.need(SIGN_OFF_HEIGHT);
  flow.mark(SECTIONS.signOff);
  flow.rule(flow.y + 6, COLOURS.accent, 1);
  flow.write(
    hasPlannedWork(input)
      ? "These signatures do not confirm that the planned work is done. When it is done, issue this report again."
      : "Assess the ship again whenever an antenna, its power, its no-transmit zones or the use of a deck changes.",
    flow.left,
    flow.y + 12,
    TEXT.note,
  );
  const width = (flow.width + GAP) / ROLES.length - GAP;
  ROLES.forEach((role, column) => {
    const x = flow.left + column * (width + GAP);
    flow.write(role, x, flow.y + 27, TEXT.subheading);
    BLANKS.forEach((blank, row) => {
      const y = flow.y + 56 + row * 27;
      flow.line([x, y], [x + width, y], COLOURS.muted, 0.5);
      flow.write(blank, x, y + 2, TEXT.tick);
    });
  });
  flow.y += SIGN_OFF_HEIGHT;
}
