// Runs nec2c on wires over a perfect ground at z = 0, and reads the near fields that it prints.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const hasNec = () => spawnSync("nec2c", ["-v"]).status === 0;

const card = (name, ...values) => [name, ...values.map((value) => Number(value.toFixed(5)))].join(" ");

function run(cards) {
  const folder = mkdtempSync(join(tmpdir(), "nec-"));
  try {
    writeFileSync(join(folder, "in"), `${cards.join("\n")}\n`);
    // nec2c refuses a long path.
    execFileSync("nec2c", ["-i", "in", "-o", "out"], { cwd: folder });
    return readFileSync(join(folder, "out"), "utf8");
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The mean square of the field in each row of the tables under a heading. NEC prints amplitudes. */
const meanSquares = (output, heading) =>
  output
    .split(heading)
    .slice(1)
    .flatMap((table) =>
      table
        .match(/(?:^ +-?\d+\.\d{4} .*\n)+/m)[0]
        .trimEnd()
        .split("\n"),
    )
    .map((row) => row.trim().split(/ +/))
    .map((cells) => (cells[3] ** 2 + cells[5] ** 2 + cells[7] ** 2) / 2);

/**
 * The mean squares of E and H for one watt in: a list for each place [x, y], with an entry for each height.
 * A wire is { from, to, segments, radiusM }. One with a `fedSegment` has 1 V there, in series with any `lossOhm`.
 */
export function nearFields({ wires, frequencyMHz, places, heights: { fromM, stepM, count } }) {
  const fed = wires.map((wire, i) => ({ ...wire, tag: i + 1 })).filter((wire) => wire.fedSegment);
  const output = run([
    "CE",
    ...wires.map(({ from, to, segments, radiusM }, i) =>
      card("GW", i + 1, segments, ...from, ...to, radiusM),
    ),
    "GE 1",
    "GN 1",
    ...fed
      .filter((wire) => wire.lossOhm)
      .map(({ tag, fedSegment, lossOhm }) => card("LD", 4, tag, fedSegment, fedSegment, lossOhm, 0)),
    card("FR", 0, 1, 0, 0, frequencyMHz, 0),
    ...fed.map(({ tag, fedSegment }) => card("EX", 0, tag, fedSegment, 0, 1, 0)),
    ...places.flatMap(([x, y]) =>
      ["NE", "NH"].map((name) => card(name, 0, 1, 1, count, x, y, fromM, 0, 0, stepM)),
    ),
    "EN",
  ]);
  const inputW = Number(output.match(/INPUT POWER *= *(\S+)/)?.[1]);
  const [e2, h2] = ["NEAR ELECTRIC FIELDS", "NEAR MAGNETIC FIELDS"].map((name) => meanSquares(output, name));
  const complete = (values) => values.length === places.length * count && values.every(Number.isFinite);
  if (!(inputW > 0 && complete(e2) && complete(h2)))
    throw new Error(`nec2c gave no usable fields. Its output ends:\n${output.slice(-500)}`);
  return places.map((_, place) =>
    Array.from({ length: count }, (_, i) => ({
      e2: e2[place * count + i] / inputW,
      h2: h2[place * count + i] / inputW,
    })),
  );
}
