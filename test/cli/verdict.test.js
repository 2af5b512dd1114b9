import Papa from "papaparse";
import { expect, test } from "vitest";
import { radhaz, scratchFile, scratchFolder } from "../support/radhaz.js";
import { dish, rectangle, siteData } from "../support/sites.js";

const fileOf = (fields) => scratchFile("a.site.json", siteData(fields));

test("check, fleet and report give the same condition, and count like findings as one", () => {
  const file = fileOf({
    motion: { rollDeg: 5 },

    antennas: [-2, 0, 2, 4].map((y, i) =>
      dish({ id: `d${i}`, position: [0, y, 20], lineLossDb: i ? 0 : 1, guessed: ["powerW"] }),
    ),
  });
  const condition = "d0 loses at least 1 dB after its amplifier";
  for (const { stdout, stderr } of [radhaz("check", file), radhaz("report", file, "-o", scratchFolder())]) {
    for (const words of [condition, "no dish transmits below 5°", "1 finding:", "° of roll"])
      expect(stdout).toContain(words);
    expect((stdout + stderr).match(/some figures are guesses/g)).toHaveLength(1);
  }
  const { findings, reserve } = JSON.parse(radhaz("check", file, "--json").stdout);
  expect(findings).toHaveLength(4);
  expect(Papa.parse(radhaz("fleet", file, "--csv").stdout.trim(), { header: true }).data).toMatchObject([
    {
      Conditions: expect.stringContaining(condition),
      Findings: "1",
      "Holds up to roll (°)": String(reserve.rollDeg),
    },
  ]);
});

test("the answer that check offers for a place in doubt settles it", () => {
  const hatch = { id: "hatch", outline: rectangle(4, -3, 9, 3), bottomZ: 0, topZ: 3 };
  const antennas = [dish({ position: [0, 0, 4.5] })];
  const asked = radhaz("check", fileOf({ antennas, structures: [hatch] }));
  expect(asked.status).toBe(1);
  const [row] = JSON.parse(
    radhaz("fleet", fileOf({ antennas, structures: [hatch] }), "--json").stdout,
  ).vessels;
  expect(row).toMatchObject({ verdict: "in-doubt", worstDeck: "hatch, on top", reserve: null });
  const nobody = JSON.parse(/give structure "hatch" "nobody": (.*)\./.exec(asked.stdout)[1]);
  expect(radhaz("check", fileOf({ antennas, structures: [{ ...hatch, nobody }] }))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("nobody goes on hatch"),
  });
});
