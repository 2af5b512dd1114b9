import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readSchedule } from "../../src/import/schedule/read-schedule.ts";
import { readSite } from "../../src/site/read-site.ts";

const SITE = readSite(readFileSync(new URL("../cases/worked.site.json", import.meta.url)));
const read = (...lines) =>
  readSchedule({ rows: lines.map((line) => line.split(";")) }, SITE, { merge: "replace" });

test.each([";;;;;;", "Antenna;;;;;;", "[-];;;;;;"])(
  "units under two rows of titles are read: %s",
  (start) => {
    const [first] = start.split(";");
    const { antennas, notes } = read(
      "Antenna;Position;;;Dish;RF;",
      `${first === "Antenna" ? first : ""};X;Y;Z;Diameter;Band;Output`,
      `${first};[ft];[ft];[ft];[in];;[dBm]`,
      "VSAT;30;10;80;40;Ku;40",
    );
    expect(antennas).toMatchObject([{ position: [9.144, 3.048, 24.384], diameterM: 1.016, powerW: 10 }]);
    expect(notes.join()).toMatch(/not to transmit below 5°/);
  },
);

test.each([
  ["VHF 1 / DSC receiver", "whip"],
  ["AIS + GPS receiver", "whip"],
  ["Navtex / MF/HF", "hf"],
  ["MF/HF DSC receiver", "receiver"],
  ["VHF DSC Rx", "receiver"],
  ["AM/FM/TV", "receiver"],
  ["Satellite compass", "receiver"],
  ["UKW 1", "whip"],
  ["Grenzwelle/Kurzwelle", "hf"],
])("%s is a %s", (name, kind) => {
  expect(read("Name;x;y;z", `${name};10;2;24`).antennas).toMatchObject([{ kind }]);
});

test.each(["TV antenna / 4G LTE", "GPS and Wi-Fi", "Iridium with GPS receiver"])(
  "%s is asked about, not taken as silent",
  (name) => expect(read("Name;x;y;z", `${name};10;2;24`).questions).not.toEqual([]),
);

test("a German distance from the centreline is read with its side", () => {
  const { antennas } = read("Bezeichnung;x;Seite;Abstand MS [m];z", "UKW;10;Stb;4;24");
  expect(antennas).toMatchObject([{ position: [10, -4, 24] }]);
});
