import { expect, test } from "vitest";
import { describeParticulars } from "../../src/site/particulars.ts";
import { siteOf } from "../support/sites.js";

// 9·7 + 0·6 + 7·5 + 4·4 + 7·3 + 2·2 = 139
test.each(["9074729", "IMO 9074729"])("%s is an IMO number", (imoNumber) =>
  expect(describeParticulars(siteOf({ imoNumber, flag: " ", revision: "B" }))).toEqual([
    "IMO 9074729",
    "Revision B",
  ]),
);

test.each([
  ["9074728", "fails its check digit"],
  ["9047729", "fails its check digit"],
  ["907472", "Give its seven digits"],
])("%s is refused", (imoNumber, reason) => expect(() => siteOf({ imoNumber })).toThrow(reason));
