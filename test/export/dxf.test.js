import DxfParser from "dxf-parser";
import { expect, test } from "vitest";
import { zonesDxf } from "../../src/export/zones-dxf.ts";
import { packInputOf } from "../support/pack-input.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

function drawn(fields, units) {
  const input = packInputOf(siteOf(fields), units);
  const dxf = new DxfParser().parseSync(zonesDxf(input));
  const on = (layer, type = "LWPOLYLINE") =>
    dxf.entities.filter((entity) => entity.layer === layer && entity.type === type);
  return { ...input, dxf, on, layers: Object.keys(dxf.tables.layer.layers) };
}
const cornersOf = ({ vertices }) => vertices.map(({ x, y }) => [x, y]);
const near = (ring) => ring.map((corner) => corner.map((metres) => expect.closeTo(metres, 5)));

test("everything reads back in ship coordinates and metres, even when the report is in feet", () => {
  const hole = rectangle(6, 5, 8, 7);
  const { dxf, on, assessment, plan, layers } = drawn(
    {
      decks: [deck({ name: "Sun deck", z: 12.5, holes: [hole] })],
      antennas: [
        {
          id: "VHF",
          kind: "whip",
          position: [-3, 2, 13.5],
          frequencyMHz: 146,
          gainDbi: 0,
          powerW: 100 / 2.56,
        },
      ],
    },
    { length: "ft", density: "W/m²" },
  );
  expect(dxf.header.$INSUNITS).toBe(6);
  expect(on("RF-D01-SUN_DECK-OUTLINE").map(cornersOf)).toEqual([rectangle(-10, -8, 10, 8), hole]);
  expect(on("RF-ANTENNAS", "CIRCLE")[0].center).toEqual({ x: -3, y: 2, z: 13.5 });
  for (const tier of ["general", "occupational"]) {
    for (const [layer, zones] of Object.entries({
      ZONE: assessment.decks[0].zones,
      RESTRICTION: plan.zones,
    })) {
      const lines = on(`RF-D01-SUN_DECK-${layer}-${tier.toUpperCase()}`);
      expect(lines).toMatchObject([{ shape: true, elevation: 12.5 }]);
      expect(cornersOf(lines[0])).toEqual(near(zones.find((zone) => zone.tier === tier).outline));
    }
  }
  // 100 W at 0 dBi, the reflection factor included, is over 0.2 mW/cm² within 1.995 m.
  const ranges = cornersOf(on("RF-D01-SUN_DECK-ZONE-GENERAL")[0]).map(([x, y]) => Math.hypot(x + 3, y - 2));
  expect(Math.min(...ranges)).toBeGreaterThan(1.99);
  expect(Math.max(...ranges)).toBeLessThan(2.4);
  expect(on("RF-D01-SUN_DECK-BARRIERS").map(cornersOf)).toEqual(
    plan.zones.flatMap(({ barriers }) => barriers.map(near)),
  );
  expect(on("RF-D01-SUN_DECK-SIGNS", "CIRCLE").map(({ center: { x, y, z } }) => [x, y, z])).toEqual(
    near(plan.signs.map(({ at }) => at)),
  );
  expect(layers).toEqual(expect.arrayContaining(dxf.entities.map(({ layer }) => layer)));
});

test("decks whose names are alike never share a layer", () => {
  const names = ["Sun deck", "SUN/DECK", "Sün deck", "Sun deck", "***", "Палуба"];
  const { layers } = drawn({ decks: names.map((name, i) => deck({ id: `d${i}`, name, z: -3 * i })) });
  const outlines = layers.filter((layer) => layer.endsWith("OUTLINE"));
  expect(new Set(outlines.map((layer) => layer.toUpperCase())).size).toBe(6);
  expect(outlines.at(-1)).toBe("RF-D06-ПАЛУБА-OUTLINE");
});

test("names cannot add entities, break layers or act as text codes", () => {
  const name = 'A\n0\nLINE\r\n8\n<b>:"x"|*?;=`, \\U+0041 \\P %%%u %<\\AcVar>% ^J';
  const fields = (text) => ({ name: text, decks: [deck({ name: text })], antennas: [dish({ name: text })] });
  const { dxf, layers } = drawn(fields(name));
  expect(dxf.entities.map(({ type }) => type)).toEqual(
    drawn(fields("Plain")).dxf.entities.map(({ type }) => type),
  );
  for (const layer of layers) expect(layer).toMatch(/^[\w-]+$/);
  const texts = dxf.entities.flatMap(({ text }) => text ?? []);
  expect(texts.filter((text) => text.startsWith("A 0 LINE 8 <b>"))).toHaveLength(3);
  for (const text of texts) expect(text).not.toMatch(/[\\^]|%[%<]/);
});

test("a sign on no deck is still drawn", () => {
  const { on } = drawn({ marking: { placedSigns: [{ id: "a", at: [50, 0, 9], level: "notice" }] } });
  expect(on("RF-SIGNS", "TEXT").map(({ text }) => text)).toEqual(["S1 NOTICE"]);
});

test("the notes say that the drawing is a draft only while a figure is guessed", () => {
  const notes = (guessed) =>
    drawn({ antennas: [dish({ guessed })] })
      .on("RF-NOTES", "TEXT")
      .map(({ text }) => text)
      .join();
  expect(notes(["powerW"])).toContain("DRAFT");
  expect(notes([])).not.toContain("DRAFT");
});
