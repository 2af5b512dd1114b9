import { expect, test } from "vitest";
import { adoptOption } from "../../src/record/adopt-option.ts";
import { planEditsSince } from "../../src/record/not-done.ts";
import { markDone, planChanges } from "../../src/site/plan-edits.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { withOption } from "../../src/site/revisions.ts";
import { dish, siteData } from "../support/sites.js";

const ship = (fields, more) =>
  parseSite(siteData({ antennas: [dish({ id: "aft", powerW: 40, ...fields })], ...more }));
const POWER = ["antennas", "aft", "powerW"];

test("an option arrives as planned work, and the ship keeps her identity, contact and names", () => {
  const { options } = withOption(ship({ powerW: 8, name: "Old" }, { callSign: "OLD" }), "Low", new Date());
  const today = ship({ name: "New" }, { callSign: "NEW", marking: { contact: "Bridge" }, options });
  expect(adoptOption(today, options[0])).toMatchObject({
    callSign: "NEW",
    marking: { contact: "Bridge" },
    antennas: [{ name: "New", powerW: 8 }],
    planned: [{ path: POWER, before: 40 }],
    options,
  });
});

test("edits since a revision become planned, but its own work that was ticked stays done", () => {
  const issued = planChanges(ship(), ship({ powerW: 8 }));
  const edited = { ...markDone(issued, [{ path: POWER }]), marginDb: issued.marginDb + 1 };
  expect(planEditsSince(issued, edited).planned).toEqual([{ path: ["marginDb"], before: issued.marginDb }]);
  expect(planEditsSince(issued, { ...edited, planned: issued.planned }).planned).toHaveLength(2);
});
