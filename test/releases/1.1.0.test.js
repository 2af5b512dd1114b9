// Files as release 1.1.0 wrote them. Never edit one: every later release must open it whole.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { AntennaType } from "../../src/site/catalogue.ts";
import { readSite } from "../../src/site/read-site.ts";

const textOf = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

test("a site file of release 1.1.0 opens whole", () => {
  const text = textOf("1.1.0.site.json");
  expect(readSite(text)).toMatchObject(JSON.parse(text));
});

test("an antenna type that release 1.1.0 kept in the browser opens whole", () => {
  const { type } = JSON.parse(textOf("1.1.0.antenna-type.json"));
  expect(AntennaType.parse(type)).toMatchObject(type);
});

test("every field of the site file is in some release's file", () => {
  const stored = readdirSync(new URL(".", import.meta.url))
    .filter((name) => name.endsWith(".site.json"))
    .map(textOf)
    .join();
  const fieldsIn = (node) =>
    node && typeof node === "object"
      ? [...Object.keys(node.properties ?? {}), ...Object.values(node).flatMap(fieldsIn)]
      : [];
  const fields = new Set(fieldsIn(JSON.parse(textOf("../../public/site.schema.json"))));
  expect([...fields].filter((field) => !stored.includes(`"${field}"`))).toEqual(["$schema"]);
});
