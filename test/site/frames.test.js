import { expect, test } from "vitest";
import { describePlace, formatFrame, parseFrame, typedFrameX, uniformFrames } from "../../src/site/frames.ts";
import { relocate } from "../../src/site/relocate.ts";
import { siteOf } from "../support/sites.js";

const frames = {
  zeroX: 2,
  spacingM: 0.5,
  changes: [
    { fromFrame: -2, spacingM: 0.6 },
    { fromFrame: 10, spacingM: 0.8 },
  ],
};

test.each([
  ["Fr. 42+300", 42, 0.3],
  ["Fr 42 -150", 42, -0.15],
  ["#42", 42, 0],
  ["Spt. −4 + 200 mm", -4, 0.2],
  ["42,5", 42.5, 0],
])("%s is a frame", (typed, frame, offsetM) => expect(parseFrame(typed)).toEqual({ frame, offsetM }));

test.each(["", "Fr.", "Fr. 42-44", "Fr. 42+0.3", "42 m", "14,250", "Fr. 9999"])("%j is no frame", (typed) =>
  expect(parseFrame(typed)).toBeUndefined(),
);

test.each([
  ["Fr. -6", 2 - 1.2 - 2],
  ["Fr. -2-200", 0.6],
  ["Fr. 0", 2],
  ["Fr. 10", 8],
  ["Fr. 10+400", 8.4],
  ["Fr. 42-150", 8 + 25.6 - 0.15],
])("%s is at x = %d, and back", (typed, x) => {
  expect(typedFrameX({ frames }, typed)).toBeCloseTo(x, 6);
  expect(formatFrame(frames, x)).toBe(typed);
});

test("a place is given by frame only where there is a table", () => {
  const site = { frames: uniformFrames(0.6) };
  expect(describePlace(site, [25.2, 3.5])).toBe("Fr. 42, 3.5 m to port");
  expect(describePlace(site, [25.5, -3.048], { length: "ft" })).toBe("Fr. 42+300, 10.0 ft to starboard");
  expect(describePlace(site, [0, -0.01])).toBe("Fr. 0, on the centreline");
  expect(describePlace({}, [25.2, 3.5])).toBe("x 25.2 m, y 3.5 m");
  expect(typedFrameX({}, "Fr. 42").message).toMatch("no frame table");
});

test("places keep their frames when the whole ship is moved, scaled or turned round", () => {
  const site = siteOf({ frames });
  const after = (plan, part) => typedFrameX(relocate(site, { plan }, part), "Fr. 20");
  expect(after(([x, y]) => [2 * x + 5, 2 * y])).toBe(37);
  expect(after(([x, y]) => [100 - x, -y])).toBe(84);
  expect(after(([x, y]) => [x + 5, y], { shapes: new Set(), includes: () => true })).toBe(16);
});

test("a table out of order, or in millimetres, is refused", () => {
  expect(() => siteOf({ frames: { ...frames, changes: frames.changes.toReversed() } })).toThrow(
    "Frame -2 follows frame 10",
  );
  expect(() => siteOf({ frames: { spacingM: 600 } })).toThrow("600 mm, or 0.6 m");
});
