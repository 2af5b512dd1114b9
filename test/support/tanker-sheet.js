import { rectangle } from "./sites.js";

/*
 * An illustrative general arrangement of a 120 m tanker, in metres with y up. It has a border, a title block, a side
 * view, the main deck, and five plans side by side. No deck is one closed line, and each has furniture, a centreline
 * and frame ticks.
 */

export const SHEET_M = [168, 118];
export const BASELINE = [12, 80];

const mirrored = (half) => [
  ...half,
  ...half
    .filter(([, y]) => y !== 0)
    .map(([x, y]) => [x, -y])
    .reverse(),
];
const HULL = [
  [0, 5],
  [6, 7.4],
  [14, 9.2],
  [24, 10],
  [96, 10],
  [106, 8.2],
  [114, 4.4],
  [120, 0],
];

/** Each outline is on the ship, and `offset` moves it to its view on the sheet. */
export const DECKS = [
  { name: "main", z: 11, offset: [12, 58], outline: mirrored(HULL) },
  { name: "poop", z: 13.8, offset: [12, 28], outline: mirrored([...HULL.slice(0, 4), [28, 10]]) },
  {
    name: "boat",
    z: 16.6,
    offset: [38, 28],
    outline: mirrored([
      [8, 8],
      [28, 8],
    ]),
  },
  // Its wings are 1.4 m wide.
  {
    name: "bridge",
    z: 19.4,
    offset: [58, 28],
    outline: mirrored([
      [14, 5],
      [24.6, 5],
      [24.6, 10],
      [26, 10],
      [26, 5],
      [28, 4],
    ]),
  },
  {
    name: "top",
    z: 22.2,
    offset: [72, 28],
    outline: mirrored([
      [20, 5],
      [28, 5],
    ]),
  },
  { name: "forecastle", z: 13.6, offset: [4, 28], outline: mirrored([[104, 8.56], ...HULL.slice(5)]) },
];
export const FUNNEL = { deck: "boat", topZ: 25, outline: rectangle(10, -2.5, 15, 2.5) };
export const HOUSE = {
  deck: "poop",
  outline: mirrored([
    [9, 4],
    [13, 6],
    [24, 6],
  ]),
};
export const DISH = [23, -3, 25.2];

/** A point inside each deck. */
export const INSIDE = {
  main: [60, 4],
  poop: [5, 2],
  boat: [17, 6],
  bridge: [20, 3],
  top: [26, 3],
  forecastle: [112, 1],
};

export const deckNamed = (name) => DECKS.find((deck) => deck.name === name);
export const onSheet = ([x, y], [dx, dy]) => [x + dx, y + dy];

const closed = (ring) => [...ring, ring[0]];
const box = (...corners) => closed(rectangle(...corners));
const range = (from, to, step) =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step);
const circle = (x, y, radius) =>
  range(0, 6.3, 0.3927).map((a) => [x + radius * Math.cos(a), y + radius * Math.sin(a)]);
const moved = (paths, offset) => paths.map((path) => path.map((at) => onSheet(at, offset)));
const casing = ([a, b, c, d]) => [
  [a, b, c, d, a],
  [a, c],
  [b, d],
];
const words = (x, y) =>
  range(0, 8, 1.3).flatMap((dx, i) =>
    i % 2
      ? [box(x + dx, y, x + dx + 0.9, y + 1.2)]
      : [
          [
            [x + dx, y],
            [x + dx + 0.45, y + 1.2],
            [x + dx + 0.9, y],
          ],
        ],
  );
const centreline = (from, to, y) => [
  ...range(from, to, 6).flatMap((x) => [
    [
      [x, y],
      [x + 4.8, y],
    ],
    [
      [x + 5.25, y],
      [x + 5.55, y],
    ],
  ]),
  ...range(from, to, 0.7).map((x, i) => [
    [x, y - (i % 5 ? 0.3 : 0.65)],
    [x, y + (i % 5 ? 0.3 : 0.65)],
  ]),
];
/** Separate lines that stop short of each corner. */
const sides = (ring) =>
  ring.map(([x, y], i) => {
    const [toX, toY] = ring[(i + 1) % ring.length];
    const short = 0.06 / Math.hypot(toX - x, toY - y);
    return [short, 1 - short].map((share) => [x + share * (toX - x), y + share * (toY - y)]);
  });
const cabins = (x0, x1, y0, y1) =>
  range(x0, x1 - 2.9, 3).flatMap((x) => [box(x, y0, x + 3, y1), box(x + 0.3, y0 + 0.3, x + 2.3, y0 + 1.2)]);

const FURNITURE = {
  main: [
    ...range(30, 100, 17).map((x) => [
      [x, -10],
      [x, 10],
    ]),
    ...[-1.6, -1.2, 1.2, 1.6].map((y) => [
      [30, y],
      [100, y],
    ]),
    ...range(38, 95, 17).flatMap((x) => [circle(x, 6, 0.7), circle(x, -6, 0.7)]),
  ],
  poop: [
    closed(HOUSE.outline),
    ...cabins(14, 23.5, 1.5, 5),
    ...cabins(14, 23.5, -5, -1.5),
    circle(3, 3, 0.6),
  ],
  boat: [...casing(FUNNEL.outline), ...cabins(19, 28, 4, 8)],
  bridge: [box(25, -2, 26.5, 2)],
  top: [circle(DISH[0], DISH[1], 0.7)],
  forecastle: [box(108, 1.5, 110, 3), box(108, -3, 110, -1.5)],
};

const SIDE_VIEW = [
  closed([
    [6, 0],
    [112, 0],
    [120, 13.6],
    [104, 13.6],
    [104, 11],
    [28, 11],
    [28, 13.8],
    [0, 13.8],
    [0, 7],
  ]),
  [
    [0, 11],
    [28, 11],
  ],
  [
    [30, 12],
    [103, 12],
  ],
  ...range(30, 103, 2).map((x) => [
    [x, 11],
    [x, 12],
  ]),
  box(8, 13.8, 28, 16.6),
  box(14, 16.6, 28, 19.4),
  box(20, 19.4, 28, 22.2),
  box(10, 16.6, 14, FUNNEL.topZ),
  [
    [DISH[0], 22.2],
    [DISH[0], 24.5],
  ],
  circle(DISH[0], DISH[2], 0.7),
  [
    [-3, 0],
    [123, 0],
  ],
];

export const SHEET_LINES = [
  box(2, 2, 166, 116),
  box(3, 3, 165, 115),
  ...[6, 9, 12].map((y) => box(130, 3, 165, y)),
  ...moved(SIDE_VIEW, BASELINE),
  ...centreline(9, 131, 58),
  ...centreline(9, 125, 28),
  ...DECKS.flatMap(({ name, offset, outline }) => {
    // The top deck has a 1 m opening for its ladder.
    const edge =
      name === "top"
        ? [
            [
              [20, 1.5],
              [20, 5],
              [28, 5],
              [28, -5],
              [20, -5],
              [20, 0.5],
            ],
          ]
        : sides(outline);
    const below = Math.min(...outline.map(([, y]) => y)) - 2.2;
    return moved([...edge, ...FURNITURE[name], ...words(outline[0][0], below)], offset);
  }),
];

/** From metres on the sheet to pixels, for a picture of it at `pxPerM` that is turned by `turnDeg`. */
export const pixelsFor = ({ pxPerM, turnDeg = 0 }) => {
  const [cos, sin] = [Math.cos((turnDeg * Math.PI) / 180), Math.sin((turnDeg * Math.PI) / 180)];
  const [halfX, halfY] = SHEET_M.map((metres) => metres / 2);
  return ([x, y]) => [
    (halfX + MARGIN_M + (x - halfX) * cos - (y - halfY) * sin) * pxPerM,
    (halfY + MARGIN_M - (x - halfX) * sin - (y - halfY) * cos) * pxPerM,
  ];
};
const MARGIN_M = 2;

/** The sheet in grey pixels. A scan has thicker and paler lines with breaks in them, grain, dirt and uneven paper. */
export function pictureOfSheet({ pxPerM, turnDeg, scanned = false, seed = 65 }) {
  const [width, height] = SHEET_M.map((metres) => Math.round((metres + 2 * MARGIN_M) * pxPerM));
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const cover = new Float32Array(width * height);
  function dot([x, y], radius) {
    for (let row = Math.floor(y - radius - 1); row <= y + radius + 1; row++)
      for (let column = Math.floor(x - radius - 1); column <= x + radius + 1; column++) {
        const share = Math.min(1, radius + 0.5 - Math.hypot(column + 0.5 - x, row + 0.5 - y));
        if (share > cover[row * width + column]) cover[row * width + column] = share;
      }
  }
  const toPx = pixelsFor({ pxPerM, turnDeg });
  for (const path of SHEET_LINES.map((line) => line.map(toPx)))
    for (const [i, [x, y]] of path.slice(1).entries()) {
      const [fromX, fromY] = path[i];
      const steps = Math.ceil(Math.hypot(x - fromX, y - fromY));
      for (let step = 0; step <= steps; step++) {
        if (scanned && random() < 0.003) step += Math.floor(random() * 0.6 * pxPerM);
        else
          dot(
            [fromX + ((x - fromX) * step) / steps, fromY + ((y - fromY) * step) / steps],
            scanned ? 1.1 : 0.7,
          );
      }
    }
  for (let i = 0; scanned && i < 1500; i++) dot([random() * width, random() * height], 0.3 + 0.6 * random());
  const grey = new Uint8Array(width * height);
  for (let i = 0; i < grey.length; i++) {
    const paper = scanned ? 235 - (45 * (i % width)) / width + 24 * (random() - 0.5) : 255;
    grey[i] = paper * (1 - (scanned ? 0.6 : 1) * cover[i]);
  }
  return { width, height, grey };
}
