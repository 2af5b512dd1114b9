import { execFileSync, execSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { antennaTable, assess, InputError, probe, readSite } from "../src/index.ts";
import { scratchFolder, serve } from "./support/radhaz.js";
import { casePath, readCase, siteData } from "./support/sites.js";

test("the library takes text, bytes and plain data, and gives the worked figures", () => {
  const bytes = readFileSync(casePath("worked.site.json"));
  const data = readCase("worked.site.json");
  expect([readSite(bytes), readSite(String(bytes))]).toEqual([readSite(data), readSite(data)]);
  expect(probe(data, [10, 5, 13.04]).generalRatio).toBeCloseTo(4.4418, 2);
  expect(probe(data, [10, 5, 13.04], { mode: "pointed" }).generalRatio).toBeCloseTo(0.00623, 4);
  expect(assess(data).decks[1].areaOverOccupationalM2).toBe(80);
  expect(
    antennaTable({ diameterM: 0.6, frequencyMHz: 14250, gainDbi: 36, powerW: 16 }).safeDistanceM.general,
  ).toBeCloseTo(22.514, 3);
});

test.each([
  () => assess(siteData(), { mode: "Envelope" }),
  () => assess(siteData({ marginDb: -3 })),
  () => probe(siteData(), [0, NaN, 0]),
  () => probe(siteData({ antennas: [] }), [0, 0, 0]),
  () => antennaTable({ diameterM: 1, frequencyMHz: 14250, gainDbi: 40, powerW: -1 }),
])("the library refuses bad input %#", (call) => {
  expect(call).toThrow(InputError);
});

test("installed from its tarball, the command and the typed library work", async () => {
  const cwd = scratchFolder();
  // Packed from a copy without scripts: packing here would rebuild dist under the other tests.
  const copy = scratchFolder();
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  for (const name of manifest.files) cpSync(name, join(copy, name), { recursive: true });
  writeFileSync(join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
  const [{ filename }] = JSON.parse(execSync(`npm pack --json --pack-destination "${cwd}"`, { cwd: copy }));
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  execSync(`npm install --prefer-offline --no-audit --no-fund ./${filename}`, { cwd });
  const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: "utf8", stdio: "pipe" });
  const script = join(cwd, "node_modules/radhaz-deck/dist/node/radhaz.js");
  const tanker = "node_modules/radhaz-deck/models/tanker.site.json";

  expect(execSync(`npx --no radhaz check ${tanker}`, { cwd, encoding: "utf8", stdio: "pipe" })).toContain(
    "Compliant",
  );
  node(script, "report", tanker, "-o", "pack");
  expect(readFileSync(join(cwd, "pack/report.pdf"), "latin1")).toMatch(/^%PDF/);
  node(script, "brief", tanker, "-o", "brief.html");
  expect(readFileSync(join(cwd, "brief.html"), "utf8")).toContain("Sample tanker");
  expect((await fetch(await serve(script))).status).toBe(200);

  // A hook that fails the import if a renderer or React is loaded.
  writeFileSync(
    join(cwd, "hook.js"),
    "export const resolve = (name, context, next) => /^(react|three|@react)/.test(name) ? Promise.reject(name) : next(name, context);",
  );
  const use = `(await import("node:module")).register("./hook.js", import.meta.url); console.log(Object.keys(await import("radhaz-deck")).join());`;
  writeFileSync(join(cwd, "use.js"), use);
  expect(node("use.js").trim()).toBe("InputError,antennaTable,assess,probe,readSite");
  expect(existsSync(join(cwd, "node_modules/react"))).toBe(false);

  writeFileSync(
    join(cwd, "use.ts"),
    `import { assess, readSite } from "radhaz-deck";
    export const area: number | undefined = assess(readSite("")).decks[0]?.areaOverGeneralM2;
    // @ts-expect-error
    export const name: number = readSite("").name;`,
  );
  expect(
    node(
      resolve("node_modules/typescript/bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "nodenext",
      "use.ts",
    ),
  ).toBe("");
});
