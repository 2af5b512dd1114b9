import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/node";
import { radhaz, scratchFile } from "../support/radhaz.js";

const WORKED = fileURLToPath(new URL("../cases/worked.site.json", import.meta.url));
const HEADER = "name,x,y,z,dish diameter,Tx freq,gain,BUC power";
const schedule = (row) => scratchFile("list.csv", `${HEADER}\n${row}\n`);

test("a plain schedule gives a site with no decks, and says which units it assumed", () => {
  const { status, stdout, stderr } = radhaz("import", schedule("aft,10,0,12.6,1.0,14.25,39.9,16"));
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    vessel: { decks: [] },
    antennas: [{ position: [10, 0, 12.6], frequencyMHz: 14250 }],
  });
  expect(stderr).toMatch(/Units assumed: x in m.*Tx freq in GHz.*BUC power in W/);
});

test("--into updates by name, and --units applies to positions alone", () => {
  const { stdout } = radhaz(
    "import",
    schedule("aft,10,0,50,1.0,14250,39.9,40"),
    "--into",
    WORKED,
    "--units",
    "ft",
  );
  expect(JSON.parse(stdout).antennas).toMatchObject([
    { position: [3.048, 0, 15.24], diameterM: 1, powerW: 40 },
    { id: "fore" },
  ]);
});

test("a question is one message that names the row, the column, the value and the fix", () => {
  const { status, stdout, stderr } = radhaz("import", schedule("aft,10,0,12.6,1.0,Q,39.9,16"));
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(
    /^.*list.csv: Row 2, column F \("Tx freq"\): "Q" .* Give the transmit frequency.*\n$/,
  );
});

test("all questions are listed with their flags, which answer them", () => {
  const list = fileURLToPath(new URL("../cases/schedules/yard-list.csv", import.meta.url));
  expect(radhaz("import", list)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(
      /--frame-spacing M.*\n.*--answer 4.diameterM=.*\n.*--answer 5.scannerLengthM=.*\n.*3 questions/,
    ),
  });
  const flags = "--frame-spacing 0.6 --answer 4.diameterM=100cm --answer 5=skip".split(" ");
  const { frames, antennas } = JSON.parse(radhaz("import", list, ...flags).stdout);
  expect([frames.spacingM, antennas.length]).toEqual([0.6, 4]);
  expect(antennas[0]).toMatchObject({ position: [25.5, 3.5, 28.4], diameterM: 1 });
  expect(radhaz("import", list, "--answer", "99=skip").stderr).toMatch(/"99=skip" is not an answer/);
});

test("--remember carries answers to a list whose columns are in another order", () => {
  const file = scratchFile("yard.json", "");
  const first = scratchFile("first.csv", "Gear,Along,y,z\nVHF 1,10,2,20\n");
  expect(radhaz("import", first).stderr).toContain("checked them: --answer A=name --answer B=x");
  radhaz("import", first, "--answer", "A=name", "--answer", "B=x", "--remember", file);
  const second = scratchFile("second.csv", "z,y,Along,Gear\n21,3,12,VHF 2\n");
  const { stdout, stderr } = radhaz("import", second, "--remember", file);
  expect(JSON.parse(stdout).antennas).toMatchObject([{ name: "VHF 2", position: [12, 3, 21] }]);
  expect(stderr).toContain('Remembered from an earlier list: column C ("Along") is x forward');
  expect(radhaz("import", second, "--remember", first)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/first.csv: This is not a file of answers/),
  });
});

test("of two sheets that list antennas, one must be named", async () => {
  const sheets = ["Ferry", "Tanker"].map((sheet) => ({
    sheet,
    data: [HEADER.split(","), [sheet, 10, 0, 12.6, 1, 14250, 39.9, 16]],
  }));
  const path = scratchFile("fleet.xlsx", await writeXlsxFile(sheets).toBuffer());
  expect(radhaz("import", path)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/"Ferry", "Tanker".*--sheet/),
  });
  expect(JSON.parse(radhaz("import", path, "--sheet", "tanker").stdout).antennas).toMatchObject([
    { name: "Tanker" },
  ]);
});
