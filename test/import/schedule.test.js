import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readSchedule } from "../../src/import/schedule/read-schedule.ts";
import { withAnswer } from "../../src/import/schedule/schedule.ts";
import { sheetFromText } from "../../src/import/schedule/sheet.ts";
import { readSite } from "../../src/site/read-site.ts";

const WORKED = readSite(readFileSync(new URL("../cases/worked.site.json", import.meta.url)));
const BARE = { ...WORKED, antennas: [] };
const PLAIN = {
  name: "aft",
  x: 10,
  y: 0,
  z: 12.6,
  "dish diameter": "1.0",
  "Tx freq": 14250,
  gain: 39.9,
  "BUC power": 16,
};

const read = (text, choices, site = BARE) => readSchedule(sheetFromText(text), site, choices);

/** The plain schedule with the column `without` taken out and `columns` put in. */
function changed(without, columns) {
  const entries = Object.entries({
    ...Object.fromEntries(Object.entries(PLAIN).filter(([title]) => title !== without)),
    ...columns,
  });
  return [0, 1].map((part) => entries.map((entry) => entry[part]).join("\t")).join("\n");
}

describe("headers and units", () => {
  test.each([
    ["dish diameter", { "Reflector Dia. [cm]": 100 }, { diameterM: 1 }],
    ["dish diameter", { "DIAMETER IN MM": "1 000" }, { diameterM: 1 }],
    ["dish diameter", { "Diameter (in)": 40 }, { diameterM: 1.016 }],
    ["dish diameter", { diameterM: '40"' }, { diameterM: 1.016 }],
    ["dish diameter", { "Ø (m)": 1 }, { diameterM: 1 }],
    ["dish diameter", { "Radome diameter": 1.3, "Antenna size": 1 }, { diameterM: 1, radomeDiameterM: 1.3 }],
    ["Tx freq", { frequency_ghz: 14.25 }, { frequencyMHz: 14250 }],
    ["Tx freq", { frequencyMHz: "14,250" }, { frequencyMHz: 14250 }],
    ["Tx freq", { Freq: 14.25, Band: "Ku" }, { frequencyMHz: 14250 }],
    ["Tx freq", { "Rx freq": 11700, "Tx freq": "14.25 GHz" }, { frequencyMHz: 14250 }],
    ["Tx freq", { "Tx freq": "13.75–14.5 GHz" }, { frequencyMHz: 13750 }],
    [
      "gain",
      { "Tx freq": "13750 to 14500", "Efficiency (%)": 65 },
      { frequencyMHz: 14500, efficiency: 0.65 },
    ],
    ["gain", { "Rx gain (dBi)": 38, "Gain, Tx (dBi)": 39.9 }, { gainDbi: 39.9 }],
    ["BUC power", { "Power (dBm)": 40 }, { powerW: 10 }],
    ["BUC power", { "Power (W)": "20 dBW" }, { powerW: 100 }],
    ["BUC power", { "HPA kW": 0.4 }, { powerW: 400 }],
    ["BUC power", { Power: 20, Unit: "dBW" }, { powerW: 100 }],
    ["BUC power", { "EIRP (dBW)": 52, "Max. RF output power, watts": 16 }, { powerW: 16 }],
    ["BUC power", { BUC: "Acme 4000", "Power (W)": 8, Radome: "yes" }, { powerW: 8 }],
    ["gain", { "Gain (Rx)": 38 }, { bounded: ["efficiency"] }],
    ["BUC power", { "E.I.R.P. (dBW)": 52 }, { eirpDbw: 52, bounded: ["powerW"] }],
    ["x", { "x aft of bow": 30 }, { position: [10, 0, 12.6] }],
    ["z", { z: "57 ft (17.4 m)" }, { position: [10, 0, 17.4] }],
    ["", { "Blockage zones": "10 to 20", "No TX": "Yes" }, { noTransmitZones: [{ stopDeg: 20 }] }],
    ["y", { "Y (+ stbd)": 3 }, { position: [10, -3, 12.6] }],
    ["y", { "y (+port / -stbd)": 3 }, { position: [10, 3, 12.6] }],
    ["y", { "y (port -, stbd +)": 3 }, { position: [10, -3, 12.6] }],
    ["y", { "y (port negative)": 3 }, { position: [10, -3, 12.6] }],
    ["y", { "Off CL, transverse": "3.5 S" }, { position: [10, -3.5, 12.6] }],
    ["y", { y: "−3,5\u00a0m" }, { position: [10, -3.5, 12.6] }],
    ["z", { z: `41' 8"` }, { position: [10, 0, 12.7] }],
    ["z", { "Height (m)": 12.6 }, { position: [10, 0, 12.6] }],
    [
      "",
      { "Duty cycle": "50%", "Min. elevation (°)": 10, Az: 90 },
      { dutyCycle: 0.5, pointing: { azimuthDeg: 90, elevationDeg: 10 } },
    ],
  ])("in place of %j, %j", (without, columns, expected) => {
    const { questions, antennas } = read(changed(without, columns));
    expect(questions).toEqual([]);
    expect(antennas).toMatchObject([expected]);
  });

  test("a placeholder does not put antennas in one transmit group", () => {
    expect(read(changed("", { "Transmit group": "n/a" })).antennas[0].transmitGroup).toBeUndefined();
  });

  test("a row of units, remarks and a repeated header are understood and reported", () => {
    const header = "Name;X;Y;Z;Diameter;Frequency;Gain;Power;Maker";
    const { antennas, notes } = read(
      [
        "sep=;",
        "Antennas, list, rev. 2",
        "All dimensions in mm",
        "",
        header,
        ";;;;cm;GHz;dBi;dBm;",
        "A;10.000;-500;12.600;100;14,25;39,9;40;Acme",
        ";;;",
        header,
        "B;5.000;0;12.600;60;14,25;36;50;Acme",
        "Total;;;;;;;90",
      ].join("\r\n"),
    );
    expect(antennas).toMatchObject([
      { position: [10, -0.5, 12.6], diameterM: 1, powerW: 10 },
      { position: [5, 0, 12.6], diameterM: 0.6, powerW: 100 },
    ]);
    expect(notes.join("\n")).toMatch(
      /Ignored: column I \("Maker"\)[^]*Row 2 .*\nRow 3 .*\nRow 9 .*\nRow 11 .*Total/,
    );
  });
});

describe("what could be misread is asked about", () => {
  test.each([
    ["Tx freq", { "Rx freq": 11700 }, /no column for "Tx frequency".*"Rx freq".*receiving/],
    ["dish diameter", { "Radome diameter": 1.3 }, /no column for "Dish diameter"/],
    ["BUC power", { "ERP (W)": 52 }, /What is column H/],
    ["BUC power", { "Power consumption (W)": 300 }, /electrical supply/],
    ["BUC power", { "Power (dB)": 12 }, /"db" may change/],
    ["BUC power", { "Power (mW)": 12 }, /"mw" may change/],
    ["z", { "Height above deck": 2.6 }, /add the height of the deck/],
    ["z", { Height: 2.6 }, /Row 2, column H \("Height"\): 2.6 m is below/],
    ["x", { "x aft": 30 }, /"aft" may change/],
    ["", { "Tx freq": "Q" }, /Row 2, column F \("Tx freq"\): "Q" is not a band/],
    ["", { Model: "Acme 25W" }, /names more power/],
    ["", { name: "Ku/Ka VSAT" }, /add a transmitter/],
    ["", { Remarks: "2 off" }, /add a transmitter/],
    ["", { "No-transmit zones": "10 to 50", Remarks: "not enabled" }, /may change a figure/],
    ["", { y: 3, Deck: "Bridge wing stbd" }, /name the other side/],
    ["", { name: "TV / Internet", "BUC power": "" }, /Missing/],
    ["", { name: "Dual-band VSAT" }, /add a transmitter/],
    ["", { name: "VSAT stbd", y: 3 }, /name the other side/],
    ["", { y: -3, Side: "Port" }, /sign and a side that disagree/],
    ["", { y: 3, Lato: "S" }, /sinistra or starboard/],
    ["", { "dish diameter": "40 in (1.5 m)" }, /two figures that differ/],
    ["", { "No-transmit zones": "10 to 20", "Zone elevation": "5 to 30" }, /not one ceiling/],
    ["", { "Tx freq": "14.25 MHz" }, /14.25 is not allowed/],
    ["", { "Tx freq": "10.7-14.5" }, /too wide/],
    ["", { "BUC power": "8/16" }, /"8\/16" is not a number/],
    ["", { "BUC power": -3 }, /column H \("BUC power"\): -3 is not allowed/],
    ["", { "dish diameter": 24 }, /"24" could be in m or cm/],
    ["x", { "x (ft)": 30 }, /"12.6" could be in m or ft/],
    ["", { "Tx gain": 39, "Uplink gain": 40 }, /column I .* and column J .* could both be Tx gain/],
    ["", { "Duty (%)": 0.5 }, /could be 50 % or 0.5 %/],
    ["", { "Max power": 40 }, /could both be Amplifier power/],
    ["", { Qty: 2 }, /share one row/],
  ])("in place of %j, %j", (without, columns, message) => {
    const { questions, antennas } = read(changed(without, columns));
    expect(questions[0]?.text).toMatch(message);
    expect(antennas).toBeUndefined();
  });

  test("1,200 with nothing to show the decimal mark can be answered either way", () => {
    const text = changed("", { z: 13, "dish diameter": 1, gain: 40, "BUC power": "1,200" });
    const { answers } = read(text).questions[0];
    expect(answers.map((answer) => read(text, withAnswer({}, answer)).antennas[0].powerW)).toEqual([
      1200, 1.2,
    ]);
  });

  test("a bare number among dBm is not taken for watts", () => {
    const text = `${changed("", { "BUC power": "42 dBm" })}\nfore\t1\t0\t13\t1\t14250\t39.9\t44`;
    expect(read(text).questions[0].text).toMatch(/Row 3.*"44" could be in W or dBm/);
  });

  test.each([
    ["Note: powers are in dBW", /"16" could be in W or dBW/],
    ["Starlink to be fitted on the monkey island", /Row 3 holds only/],
    ["Note: + is SB", /counts to starboard/],
    ["Note: y is positive to starboard", /column C \("y"\) counts to starboard/],
  ])("the footnote %j is heeded", (footnote, message) => {
    expect(read(`${changed()}\n${footnote}`).questions[0].text).toMatch(message);
  });

  test("an unquoted decimal comma does not shift a row unseen", () => {
    expect(read(`${Object.keys(PLAIN).join()}\naft,10,0,12.6,1,14250,39,9,16`).questions[0].text).toMatch(
      /"16" has no header/,
    );
  });

  test("a row short of figures holds up the import until it is corrected or left out", () => {
    const text = `${changed()}\nfore\t1\t0\t13\t1\t14250\t39.9`;
    expect(read(text).questions).toMatchObject([{ row: 2, column: 7 }]);
    expect(read(text, { cells: { "2 7": "8" } }).antennas[1].powerW).toBe(8);
    expect(read(text, { leftOut: [2] })).toMatchObject({
      antennas: [{ id: "aft" }],
      notes: expect.arrayContaining(["Left out: row 3."]),
    });
  });

  test.each([501, 2000])("%i antennas are too many", (count) => {
    const [header, row] = changed().split("\n");
    expect(read(header + `\n${row}`.repeat(count)).questions[0].text).toBe(
      `${count} antennas are too many. The most is 500.`,
    );
  });
});

describe("the ship's present antennas", () => {
  const ids = (merge) => read(changed(), { merge }, WORKED).antennas.map(({ id }) => id);

  test("are kept, updated or replaced", () => {
    expect(["add", "update", "replace"].map(ids)).toEqual([
      ["aft", "fore", "aft-2"],
      ["aft", "fore"],
      ["aft"],
    ]);
  });

  test("keep, in an update, what the schedule has no column for", () => {
    expect(read("Name,Power\nAFT,40", {}, WORKED).antennas[0]).toEqual({
      ...WORKED.antennas[0],
      name: "AFT",
      powerW: 40,
    });
  });

  test("do not keep an old gain beside a new efficiency", () => {
    expect(read("Id,Efficiency\naft,0.7", {}, WORKED).antennas[0].gainDbi).toBeUndefined();
  });
});
