import fc from "fast-check";
import { expect, test } from "vitest";
import { antennaTable, assess, InputError, probe, readSite } from "../../src/index.ts";
import { parseForeign } from "../../src/input/foreign-data.ts";
import { radhaz, scratchFile } from "../support/radhaz.js";
import { dish, readCase, siteData } from "../support/sites.js";

const fail = () => {
  throw new TypeError("A getter failed");
};
const cycle = [];
cycle.push(cycle, { cycle });
const revoked = Proxy.revocable({}, {});
revoked.revoke();

/** Values that no field takes, by name, since some cannot even be printed. */
const ODD = {
  bigint: 1n,
  bigints: [1n, 2n, 3n, 4n],
  symbol: Symbol("odd"),
  symbols: [Symbol("odd")],
  function: fail,
  nan: NaN,
  cycle,
  revoked: revoked.proxy,
  endless: Object.assign([], { length: 2 ** 32 - 1 }),
  long: Array.from({ length: 300_000 }, () => null),
  getter: Object.defineProperty({}, "format", { get: fail, enumerable: true }),
};

const pathsIn = (value) => [
  [],
  ...Object.entries(typeof value === "object" && value !== null ? value : {})
    .slice(0, Array.isArray(value) ? 2 : Infinity)
    .flatMap(([key, item]) => pathsIn(item).map((path) => [key, ...path])),
];

/** A copy of the arguments in which one value comes from a getter. */
function withGetter(args, path, get) {
  const copy = structuredClone(args);
  const owner = path.slice(0, -1).reduce((value, key) => value[key], copy);
  Object.defineProperty(owner, path.at(-1), { get, enumerable: true });
  return copy;
}

function errorOf(call, args) {
  try {
    call(...args);
  } catch (error) {
    return error;
  }
}

const figures = { diameterM: 1, frequencyMHz: 14250, gainDbi: 39.9, powerW: 16 };
const CALLS = [
  ["readSite", readSite, [readCase("worked.site.json")]],
  ["antennaTable", antennaTable, [figures, { standard: "fcc" }]],
  ["probe", probe, [siteData(), [1, 2, 3], { mode: "pointed" }]],
  ["assess", assess, [siteData(), { mode: "pointed" }]],
];

test.each(CALLS)("%s refuses each odd value in each place with an InputError", (_, call, args) => {
  const getters = Object.entries(ODD).map(([name, value]) => [name, () => value]);
  const missed = pathsIn(args)
    .slice(1)
    .flatMap((path) =>
      [...getters, ...(path.length > 1 ? [["throwing", fail]] : [])]
        .filter(([, get]) => !(errorOf(call, withGetter(args, path, get)) instanceof InputError))
        .map(([name]) => `${String(name)} at ${path.join(".")}`),
    );
  expect(missed).toEqual([]);
});

test.each(CALLS)("%s throws nothing but an InputError, whatever is put anywhere", (_, call, args) => {
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
    withBoxedValues: true,
  });
  fc.assert(
    fc.property(fc.constantFrom(...pathsIn(args).slice(1)), anything, (path, value) => {
      const error = errorOf(
        call,
        withGetter(args, path, () => value),
      );
      if (error) expect(error).toBeInstanceOf(InputError);
    }),
    { numRuns: 400 },
  );
});

test("null options are refused, and a getter that throws is named", () => {
  expect(() => assess(siteData(), null)).toThrow(InputError);
  const args = withGetter([siteData()], [0, "antennas", 0, "powerW"], fail);
  expect(errorOf(readSite, args).path).toEqual(["antennas", 0, "powerW"]);
});

test("a fault in a parser is not blamed on the data", () => {
  expect(() => parseForeign(cycle, fail)).toThrow(TypeError);
});

test("probe carries the findings that the command gives", () => {
  const site = siteData({ antennas: [dish({ guessed: ["powerW"] })] });
  const { findings } = probe(site, [1, 2, 3]);
  expect(findings.map(({ code }) => code)).toContain("guessed");
  const { stdout } = radhaz("probe", scratchFile("a.site.json", site), "--at=1,2,3", "--json");
  expect(findings).toEqual(JSON.parse(stdout).findings);
});
