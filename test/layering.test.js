import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { commonFields } from "../src/transmitters/common.ts";
import { fieldNamesOf, KINDS } from "../src/transmitters/kinds.ts";

const LAYERS = [
  "input",
  "geometry",
  "rf",
  "language",
  "fonts",
  "beam",
  "transmitters",
  "site",
  "steel",
  "exposure",
  "aloft",
  "sky",
  "review",
  "marking",
  "fixes",
  "record",
  "training",
  "fleet",
  "drawing",
  "import",
  "export",
  "widgets",
  "scene",
  "app",
  "cli",
];
const SOURCE = new URL("../src/", import.meta.url);

const files = readdirSync(SOURCE, { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => /\/.*\.tsx?$/.test(path))
  .map((path) => {
    const text = readFileSync(new URL(path, SOURCE), "utf8");
    const imports = [...text.matchAll(/(?:from|import\(?) ?"([^"]+)"/g)].map(([, target]) => target);
    return { path, layer: LAYERS.indexOf(path.split("/")[0]), text, imports };
  });

test("every file is in a layer and imports only from its own or earlier ones", () => {
  expect(files.filter(({ layer }) => layer < 0).map(({ path }) => path)).toEqual([]);
  const backward = files.flatMap(({ path, layer, imports }) =>
    imports
      .filter((target) => target.startsWith("."))
      .filter((target) => LAYERS.indexOf(posix.join(posix.dirname(path), target).split("/")[0]) > layer)
      .map((target) => `${path} imports ${target}`),
  );
  expect(backward).toEqual([]);
});

test("only the widgets, the scene and the page touch React or the DOM", () => {
  const breaking = files
    .filter(({ layer }) => !["widgets", "scene", "app"].includes(LAYERS[layer]))
    .filter(
      ({ text, imports }) =>
        imports.some((target) => /^(react|@react-three|zustand)|\/(widgets|scene|app)\//.test(target)) ||
        /\b(window|localStorage|navigator)\.\w|\bdocument\.(createElement|querySelector|body)/.test(text),
    );
  expect(breaking.map(({ path }) => path)).toEqual([]);
});

test("in the page, no task imports another, and what they share imports neither a task nor the shell", () => {
  const partOf = (path) => path.match(/^app\/(shell|shared|tasks\/[^/]+)\//)?.[1];
  const page = files.filter(({ path }) => path.startsWith("app/") && path !== "app/main.tsx");
  expect(page.filter(({ path }) => !partOf(path)).map(({ path }) => path)).toEqual([]);
  const crossings = page.flatMap(({ path, imports }) =>
    imports
      .filter((target) => target.startsWith("."))
      .map((target) => posix.join(posix.dirname(path), target))
      .filter(
        (target) => partOf(path) !== "shell" && ![undefined, "shared", partOf(path)].includes(partOf(target)),
      )
      .map((target) => `${path} imports ${target}`),
  );
  expect(crossings).toEqual([]);
});

test("outside the transmitters, nothing tests which fields an antenna has: it asks the antenna's kind", () => {
  const fields = new Set(KINDS.flatMap(({ id }) => fieldNamesOf({ kind: id })));
  // Every kind has these, as do other things, so they count only on something that is named as an antenna.
  const general = ["kind", ...Object.keys(commonFields)];
  const tests = /"(\w+)" in ([\w.]+)|Object\.hasOwn\(([\w.]+), "(\w+)"\)/g;
  const found = files
    .filter(({ path }) => !path.startsWith("transmitters/"))
    .flatMap(({ path, text }) =>
      [...text.matchAll(tests)]
        .filter((match) => {
          const [field, subject] = [match[1] ?? match[4], match[2] ?? match[3]];
          return /antenna$/i.test(subject) || (fields.has(field) && !general.includes(field));
        })
        .map(([code]) => `${path}: ${code}`),
    );
  expect(found).toEqual([]);
});
