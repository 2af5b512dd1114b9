import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const ROOT = new URL("../", import.meta.url);
const read = (path) => readFileSync(new URL(path, ROOT), "utf8");
const filesIn = (folder, ending) =>
  readdirSync(new URL(folder, ROOT), { recursive: true })
    .filter((path) => path.endsWith(ending))
    .map((path) => folder + path.replaceAll("\\", "/"));

/** Each way in which the source writes the code of a finding or a condition. */
const CODE_PLACES = [
  /\bcode: ([^,\n]+)/g,
  /\b(?:warning|finding|note|add)\(\s*("[^"]+"),/g,
  /\b(?:\w+_CODES|AS_FITTED) = ([^;]+)/g,
  /\bcautions\b[^;]*?\[\s*("[^"]+"),/g,
];

test("the method lists every code of a finding or a condition, and no other", () => {
  const source = ["exposure", "review", "marking", "transmitters"]
    .flatMap((folder) => filesIn(`src/${folder}/`, ".ts"))
    .map(read)
    .join("\n");
  const inSource = CODE_PLACES.flatMap((place) => [...source.matchAll(place)])
    .flatMap(([, text]) => [...text.matchAll(/"([a-z-]+)"/g)].map(([, code]) => code))
    .filter((code) => code !== "custom"); // zod's code for a refused field
  const [tables] = read("docs/method.md").match(/^### Conditions\n[^]*?^### Unlikely heights/m);
  const inDoc = [...tables.matchAll(/^\| `([a-z-]+)` \|/gm)].map(([, code]) => code);
  expect(new Set(inDoc)).toEqual(new Set(inSource));
});

const withoutCode = (text) => text.replace(/^```[^]*?^```/gm, "");

const anchorsOf = (text) =>
  [...withoutCode(text).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("every link in the docs leads to a file and a heading that exist", () => {
  const broken = ["README.md", ...filesIn("docs/", ".md")].flatMap((page) =>
    [...withoutCode(read(page)).matchAll(/\]\((?!https?:)([^)]+)\)/g)]
      .filter(([, link]) => {
        const target = new URL(link, new URL(page, ROOT));
        if (!existsSync(target)) return true;
        return target.hash !== "" && !anchorsOf(read(target)).includes(target.hash.slice(1));
      })
      .map(([, link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
