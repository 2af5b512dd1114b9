import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FIELDS } from "../../src/import/schedule/fields.ts";
import { fieldNamesOf, KINDS } from "../../src/transmitters/kinds.ts";

const SOURCE = new URL("../../src/", import.meta.url);
const ID = `"(${KINDS.map(({ id }) => id).join("|")})"`;
const BRANCH = new RegExp(`[!=]== ${ID}|${ID} [!=]==|case ${ID}|\\[antenna\\.kind\\]`);

test("outside the transmitters' own folder, nothing branches on the name of a kind", () => {
  const branching = readdirSync(SOURCE, { recursive: true })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => /\.tsx?$/.test(path))
    .filter((path) => BRANCH.test(readFileSync(new URL(path, SOURCE), "utf8")));
  // What is left is `isDish` itself, and the fields that release 1.0.0 gave each kind.
  expect(branching.toSorted((a, b) => a.localeCompare(b))).toEqual([
    "site/public-site.ts",
    "transmitters/kinds.ts",
  ]);
});

test.each(KINDS)("a column of a $id means the same for every kind", ({ schedule }) => {
  for (const [field, { label, named }] of Object.entries(schedule.columns))
    expect(FIELDS[field]).toMatchObject({ label, named });
});

const fieldsOf = (question) => question.either?.flatMap(({ fields }) => fields) ?? question;

/** What makes a form show all of its fields. */
const SHOWN_FOR = { whip: [{ band: "VHF" }, { band: "L" }] };

test.each(KINDS.filter(({ id }) => id !== "dish"))(
  "the form of a $id asks for every figure",
  ({ id: kind, form }) => {
    const common = [
      "id",
      "name",
      "kind",
      "position",
      "transmitGroup",
      "switchedAt",
      "source",
      "guessed",
      "bounded",
    ];
    const asked = [
      ...(SHOWN_FOR[kind] ?? [{}]).flatMap((antenna) => form.fields(antenna)),
      ...form.entries
        .filter(({ fieldsFrom }) => !fieldsFrom)
        .flatMap(({ questions }) => questions.flatMap(fieldsOf)),
    ].map(({ field }) => field);
    expect(new Set([...common, ...asked])).toEqual(new Set(fieldNamesOf({ kind })));
  },
);
