import { expect, test, vi } from "vitest";
import { advise } from "../../src/fixes/advise.ts";
import { assess } from "../../src/exposure/assess.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { dish, readCase, siteOf } from "../support/sites.js";

vi.mock("../../src/fixes/least-height.ts", () => ({
  leastHeight: ({ antennas }) => ({ antennas: antennas.map((each) => ({ ...each, position: [0, 0, 2.7] })) }),
}));

test("a fix that its search gets wrong is caught by the final check", () => {
  const { proposals } = advise(siteOf({ antennas: [dish({ position: [0, 0, 2.6] })] }), ["height"]);
  expect(proposals).toMatchObject([{ found: false, reason: expect.stringContaining("full deck check") }]);
});

test.each(["zones", "power"])("the %s fix clears the wheelhouse as well as the decks", (fix) => {
  const site = parseSite(readCase("faults/bridge-windows.site.json"));
  const [{ changes }] = advise(site, [fix]).proposals;
  expect(assess({ ...site, antennas: changes.map(({ after }) => after) }).verdict).toBe("compliant");
});
