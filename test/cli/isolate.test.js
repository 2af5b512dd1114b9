import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPdf } from "../support/pdf.js";
import { radhaz, scratchFile, scratchFolder } from "../support/radhaz.js";
import { dish, siteData } from "../support/sites.js";

// 2.23 mW/cm² in the near field: over half the public limit, and under half the worker limit.
const ship = (fields) =>
  scratchFile(
    "ship.site.json",
    siteData({
      antennas: [dish({ powerW: 10, switchedAt: "Rack 2" })],
      frames: { spacingM: 0.5 },
      workPlaces: [{ id: "mast", name: "Main mast", at: [10, 0, 8] }],
      ...fields,
    }),
  );

test("prints JSON and writes the sheet at once, for a point given by frame", async () => {
  const sheet = join(scratchFolder(), "permit.pdf");
  const { status, stdout } = radhaz("isolate", ship(), "--at=Fr. 20,0,8", "--json", "-o", sheet);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    isolate: ["dish"],
    mayStayOn: [],
    ratioBefore: expect.closeTo(2.23, 1),
    ratioAfter: 0,
    work: { at: [10, 0, 8] },
  });
  expect((await readPdf(new Uint8Array(readFileSync(sheet)))).text).toMatch(
    /Fr\. 20.*Rack 2.*DO NOT TRANSMIT/s,
  );
});

test("a saved place is found by id or name, and a flag replaces its figure", () => {
  expect(radhaz("isolate", ship(), "--place", "mast").stdout).toMatch(/Switch off 1 of 1.*Rack 2/s);
  expect(
    JSON.parse(radhaz("isolate", ship(), "--place", "main mast", "--who", "worker", "--json").stdout)
      .mayStayOn,
  ).toEqual(["dish"]);
});

test("a radar's transmitter is switched off before its motor", () => {
  const antennas = [
    { id: "X", kind: "radar", band: "X", peakKw: 12, scannerLengthM: 1.8, position: [10, 0, 9] },
  ];
  expect(radhaz("isolate", ship({ antennas }), "--place", "mast").stdout).toContain(
    "X: Switch off the transmitter, then the motor.",
  );
});

test.each(
  [
    [[], /--at=X,Y,Z or --place/],
    [["--at=900,0,8"], /890.0 m from the ship/],
    [["--at=1,2"], /X,Y,Z/],
    [["--at=1,2,3", "--at=4,5,6"], /Give it once/],
    [["--at=1,2,3", "--reach=-1"], /--reach/],
    [["--place", "funnel"], /ids are "mast"/],
    [["--at=1,2,3"], /no transmitters/, { antennas: [] }],
  ].map(([flags, message, fields]) => ({ flags, message, fields })),
)("$flags is refused: $message", ({ flags, message, fields }) =>
  expect(radhaz("isolate", ship(fields), ...flags)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  }),
);

test("--lang sets the sheet's language, and an unknown one writes nothing", async () => {
  const languages = [
    { id: "pl", sentences: { "tag.headline": "NIE NADAWAĆ" } },
    { id: "en", sentences: { "isolation.onlyListed": "Ask the barge too." } },
  ];
  const [site, sheet] = [ship({ languages }), join(scratchFolder(), "permit.pdf")];
  const refused = radhaz("isolate", site, "--place", "mast", "--lang", "xx", "-o", sheet);
  expect([refused.status, existsSync(sheet)]).toEqual([2, false]);
  const { stdout, stderr } = radhaz("isolate", site, "--place", "mast", "--lang", "pl", "-o", sheet);
  expect(stdout).toContain("Ask the barge too.");
  expect(stderr).toMatch(/warning: pl lacks \d+/);
  const { text } = await readPdf(new Uint8Array(readFileSync(sheet)));
  expect(text).toContain("NIE NADAWAĆ");
  expect(text).not.toMatch(/Extra copy|Not issued/);
});
