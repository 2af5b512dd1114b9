// Files as each release wrote them. Never edit one: every later release must open it whole.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { meshOf } from "../../src/site/model.ts";
import { readSite } from "../../src/site/read-site.ts";

test("a site file of release 1.0.0 opens whole", () => {
  const text = readFileSync(new URL("1.0.0.site.json", import.meta.url), "utf8");
  const site = readSite(text);
  expect(site).toMatchObject(JSON.parse(text));
  expect([...meshOf(site.model).positions]).toEqual([-20, -8, 0, 20, -8, 0, 20, 8.5, 0.25]);
});

test("a site file of release 1.2.0 opens whole", () => {
  const text = readFileSync(new URL("1.2.0.site.json", import.meta.url), "utf8");
  expect(readSite(text)).toMatchObject(JSON.parse(text));
});
