import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { flagsFor } from "../../src/import/schedule/answers.ts";
import { likeliestOfAll } from "../../src/import/schedule/column-questions.ts";
import { readSchedule } from "../../src/import/schedule/read-schedule.ts";
import { layoutsAfter } from "../../src/import/schedule/remembered.ts";
import { withAnswer } from "../../src/import/schedule/schedule.ts";
import { sheetFromText } from "../../src/import/schedule/sheet.ts";
import { readSite } from "../../src/site/read-site.ts";

const textOf = (path) => readFileSync(new URL(`../cases/${path}`, import.meta.url), "utf8");
const WORKED = readSite(Buffer.from(textOf("worked.site.json")));
const SITE = { ...WORKED, antennas: [], vessel: { ...WORKED.vessel, hull: undefined } };
const read = (text, choices) => readSchedule(sheetFromText(text), SITE, { frameSpacingM: 0.6, ...choices });
const flags = ({ questions }) => questions.map((each) => flagsFor(each)[0]?.replaceAll("--answer ", ""));

/** Takes the likeliest answers for as long as whole columns are asked about, and counts them. */
function settle(text) {
  let [choices, count] = [{}, 0];
  for (; ; count++) {
    const schedule = read(text, choices);
    const whole = schedule.questions.find(
      (each) => each.answers?.[0].columns || (each.shared && each.otherRows),
    );
    if (!whole) return { ...schedule, count };
    choices = withAnswer(choices, likeliestOfAll(schedule.questions) ?? whole.answers[0]);
  }
}

test.each([
  [
    "mate",
    "A=name C=x D=y",
    1,
    ["G4=VALUE", "5.sizeM=VALUE", "5.frequencyMHz=VALUE", "F5=VALUE"],
    [52, 0, 31],
  ],
  ["surveyor", "", 0, ["7.meanPowerW=VALUE", "9.gainDbi=VALUE 10.gainDbi=VALUE"], [24, 3, 36.5]],
  ["yard", "", 0, [], [59, 0, 31.45]],
  ["electrician", "A=name C=x D=y E=side F=z G=frequencyMHz H=powerW", 3, [], [18.4, 3.2, 24.6]],
  ["superintendent", "B=name D=frame E=y F=z G=band H=powerW I=diameterM", 1, [], [18, 2.5, 27.4]],
])("the %s's list", (name, columns, answers, left, position) => {
  const text = textOf(`schedules/list-${name}.csv`);
  const first = read(text);
  expect(first.columnsFirst ? flags(first).join(" ") : "").toBe(columns);
  const settled = settle(text);
  expect([settled.count, flags(settled)]).toEqual([answers, left]);
  expect(settled.rows[0].antenna.position).toEqual(position);
});

describe("a fault that a column shares is one question", () => {
  const whips = (header, ...cells) => [header, ...cells.map((each, i) => `VHF ${i};${each}`)].join("\n");
  test.each([
    [
      "a unit",
      whips("Name;x;y;z", "10 m;1 m;24000", "10 m;2 m;25000"),
      [
        [10, 1, 24],
        [10, 2, 25],
      ],
    ],
    [
      "a datum",
      whips("Name;x;y;Height", "10;1;2", "10;2;3"),
      [
        [10, 1, 2],
        [10, 2, 3],
      ],
    ],
    [
      "no sides",
      whips("Name;x;Off CL;z", "10;1;24", "10;2;25"),
      [
        [10, 1, 24],
        [10, 2, 25],
      ],
    ],
    [
      "L and R",
      whips("Name;x;Off CL;z", "10;1 L;24", "10;2 R;25"),
      [
        [10, 1, 24],
        [10, -2, 25],
      ],
    ],
  ])("%s", (_, text, positions) => {
    const { questions } = read(text);
    expect(questions).toHaveLength(1);
    const { antennas } = read(text, questions[0].answers[0]);
    expect(antennas.map(({ position }) => position)).toEqual(positions);
  });

  test("but a cell with no side among cells with one is asked about alone", () => {
    const text = whips("Name;x;Off CL;z", "10;1 P;24", "10;2;25", "10;3;25");
    expect(flags(read(text))).toEqual(['"C3=2 port"', '"C4=3 port"']);
  });

  test("and one odd cell does not make a unit likely for its column", () => {
    const text = whips("Name;x;y;z", "1000;1;24", "10;2;2500", "10;3;25");
    expect(likeliestOfAll(read(text).questions)).toBeUndefined();
  });
});

test.each([
  ["Measured from", "compass deck"],
  ["Where", "mast, with a second VSAT"],
])("a column %j with %j is not passed as remarks", (header, cell) => {
  expect(flags(read(`Name;x;y;z;${header}\nVHF;10;1;24;${cell}`))).toEqual(["E=ignore"]);
});

test("a column that is chosen as the name is still checked for several transmitters", () => {
  const { questions } = read("Gear;x;y;z\n2x VHF;10;1;24", { columns: { 0: { field: "name" } } });
  expect(questions).toMatchObject([{ text: expect.stringMatching(/add a transmitter/) }]);
});

describe("remembered answers", () => {
  const VSAT = { Name: "VSAT", x: "10 m", y: 0, z: "21 m", Diameter: 1, Band: "Ku", Power: 8 };
  const table = (changes, order = (cells) => cells) => {
    const cells = order(Object.entries({ ...VSAT, ...changes }).filter(([, value]) => value !== undefined));
    return [0, 1].map((part) => cells.map((cell) => cell[part]).join("\t")).join("\n");
  };
  /** Answers about the column `header` of one list, then reads another with its columns turned round. */
  function next(header, choice, first, second = first) {
    const index = table(first)
      .split(/[\t\n]/)
      .indexOf(header);
    const earlier = read(table(first), { columns: { [index]: choice } });
    expect(earlier.questions).toEqual([]);
    const layouts = JSON.parse(JSON.stringify(layoutsAfter(earlier, [])));
    return read(
      table(second, (cells) => cells.toReversed()),
      { layouts },
    );
  }

  test.each([
    ["Drive", { field: "powerW" }, { Power: undefined, Drive: 16 }, { powerW: 16 }],
    ["Hgt", { field: "z" }, { z: undefined, Hgt: 22 }, { position: [10, 0, 22] }],
    ["y", { field: "yStarboard" }, { y: 3 }, { position: [10, -3, 21] }],
    ["x", { unit: "mm" }, { x: 12000 }, { position: [12, 0, 21] }],
    ["Painter", { field: "" }, { Painter: "Bosun" }, { powerW: 8 }],
  ])("%s, %j is taken and reported", (header, choice, cells, antenna) => {
    const { antennas, notes } = next(header, choice, cells);
    expect(antennas).toMatchObject([antenna]);
    expect(notes.join()).toMatch(/remembered from an earlier list/i);
  });

  test.each([
    ["Power", { unit: "dBm" }, { Power: 40 }, undefined, /could be in W or dBm/],
    ["Power", { unit: "dBW" }, { Power: 12 }, undefined, /could be in W or dBW/],
    ["z", { unit: "mm" }, { z: 21000 }, undefined, /could be in m or/],
    ["z", { unit: "ft" }, { z: 70 }, undefined, /could be in m or ft/],
    ["x", { unit: "mm" }, { x: 12000 }, { x: 12 }, /could be in m or mm/],
    ["Hgt", { field: "z" }, { z: undefined, Hgt: 22 }, { z: undefined, Hgt: 2 }, /below the ship's top/],
    [
      "Above deck",
      { field: "z" },
      { z: undefined, "Above deck": 22 },
      undefined,
      /add the height of the deck/,
    ],
    [
      "Rating",
      { field: "eirpDbw" },
      { Power: undefined, Rating: "50 dBW" },
      { Power: undefined, Rating: "25 W" },
      /What is/,
    ],
    ["Power", { field: "eirpDbw" }, { Power: "50 dBW" }, undefined, /last time it was EIRP/],
    ["Extra", { field: "" }, { Extra: "spare" }, { Extra: "BUC now 40 W" }, /What is/],
    ["Boost (W)", { field: "" }, { "Boost (W)": 40 }, undefined, /What is/],
    ["Qty", { field: "" }, { Qty: 2 }, undefined, /share one row/],
  ])("%s, %j is asked again", (header, choice, first, second, question) => {
    expect(next(header, choice, first, second).questions[0]?.text).toMatch(question);
  });

  test("another yard's answers are not used", () => {
    const layouts = [[{ header: "drive", field: "powerW" }, { header: "pos" }, { header: "item" }]];
    expect(flags(read(table({ Power: undefined, Drive: 16 }), { layouts }))).toEqual(["G=powerW"]);
  });
});
