import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { review } from "../../src/review/review.ts";
import { rectangleBetween } from "../../src/geometry/reshape.ts";
import { acceptRestrictions } from "../../src/marking/accept-restriction.ts";
import { describeAccess } from "../../src/marking/describe.ts";
import { restrictionZones } from "../../src/marking/restriction-zones.ts";
import { formatArea, formatSafeDistance } from "../../src/rf/units.ts";
import { readSite } from "../../src/site/read-site.ts";

test("accepting leaves each zone's printed area and barrier as proposed", () => {
  const site = readSite(readFileSync("models/ferry.site.json"));
  const printed = (zones) =>
    zones.map((zone) => [zone.label, formatArea(zone.areaM2), formatSafeDistance(zone.barrierM)]);
  const before = restrictionZones(site, review(site));
  const accepted = acceptRestrictions(site, before, before);
  const after = restrictionZones(accepted, review(accepted));
  expect(after.map(({ status }) => status)).toContain("accepted");
  expect(printed(after)).toEqual(printed(before));
});

test("a deck that its restrictions cover wholly is not called open", () => {
  const area = (maxX) => ({ outline: rectangleBetween([0, 0], [maxX, 4]), holes: [] });
  const words = (...restrictions) =>
    describeAccess({ access: "general", places: [area(10)], restrictions }, String);
  const [kept, closed] = ["occupational", "none"].map((access) => (maxX) => ({ access, ...area(maxX) }));
  expect(words(kept(9))).toBe("Open to anyone, but for 1");
  expect(words(kept(10))).toBe("RF-trained workers only");
  expect(words(kept(10), closed(2))).toBe("RF-trained workers only, but for 1");
  expect(words(closed(10))).toBe("No access while transmitting");
});
