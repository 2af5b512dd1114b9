import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { COLOURS } from "../../src/export/report/style.ts";

test.each(["bad", "doubt", "good"])("a %s verdict has one ink on the page and in the report", (name) => {
  expect(readFileSync("src/app/theme.css", "utf8")).toContain(`--${name}: ${COLOURS[name]};`);
});
