import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { makePack } from "../../src/export/pack.ts";
import { METRIC } from "../../src/rf/units.ts";
import { writeSite } from "../../src/site/write-site.ts";
import { FONTS, readPdf } from "../support/pdf.js";
import { dish, siteOf } from "../support/sites.js";

const options = { fonts: FONTS, units: METRIC, version: "1.2.3", date: new Date(0) };

test("the pack judges the envelope, however the dish is aimed, and names its input", async () => {
  const site = siteOf({
    antennas: [dish({ pointing: { azimuthDeg: 0, elevationDeg: 90 }, position: [0, 0, 2.6] })],
  });
  const { files, assessment, findings, warnings } = await makePack(site, options);
  expect(assessment.verdict).toBe("not-compliant");
  expect(files.map(({ name }) => name)).toEqual(["report.pdf", "signs.pdf", "zones.dxf", "signs.csv"]);
  const sha256 = createHash("sha256").update(writeSite(site)).digest("hex");
  expect(new TextDecoder().decode(files[2].bytes)).toContain(`1.2.3, input ${sha256}`);
  expect((await readPdf(files[1].bytes)).text).toContain(`input ${sha256.slice(0, 8)}`);
  expect(warnings).toContainEqual(expect.stringMatching(/^No contact/));
  expect(findings.map(({ code }) => code)).toEqual(["over-limit", "no-motion"]);
});

test.each([
  [{ antennas: [] }, /no antennas.*No files/],
  [{ decks: [] }, /no deck.*No files/],
])("a site with nothing to assess is refused: %j", async (fields, message) => {
  await expect(makePack(siteOf(fields), options)).rejects.toThrow(message);
});
