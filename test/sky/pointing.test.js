import { Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { parseCoordinate } from "../../src/sky/coordinates.ts";
import { aimDishes, lookAngles } from "../../src/sky/look-angles.ts";
import { headingsLost, headingsLostBy, linkOn } from "../../src/sky/lost-headings.ts";
import { skyOf } from "../../src/sky/sky-left.ts";
import { dish, rectangle, siteOf } from "../support/sites.js";

const RAD = Math.PI / 180;
const place = (latitude, longitude, radius = 1) =>
  new Vector3(radius, 0, 0)
    .applyAxisAngle(new Vector3(0, -1, 0), latitude * RAD)
    .applyAxisAngle(new Vector3(0, 0, 1), longitude * RAD);

describe("look angles", () => {
  test("match a published example", () => {
    // tutorialsweb.com/satcom/example-calculation-look-angles.htm: azimuth 78.83°, cosine of elevation 0.9405.
    const look = lookAngles(-20, -30, 30);
    expect(look.trueAzimuthDeg).toBeCloseTo(78.83, 2);
    expect(Math.cos(look.elevationDeg * RAD)).toBeCloseTo(0.9405, 3);
  });

  test("match Earth-centred vectors in both hemispheres, across the date line and at the poles", () => {
    for (const latitude of [-90, -62, -0.5, 0, 35, 78, 90])
      for (const longitude of [-180, -179, -70, 5, 179.5])
        for (const satellite of [-177, -0.8, 64, 178]) {
          const sight = place(0, satellite, 42164)
            .sub(place(latitude, longitude, 6378))
            .normalize();
          const { trueAzimuthDeg, elevationDeg } = lookAngles(latitude, longitude, satellite);
          const [azimuth, elevation] = [trueAzimuthDeg * RAD, elevationDeg * RAD];
          const pointed = place(latitude, longitude, Math.sin(elevation))
            .add(place(latitude + 90, longitude, Math.cos(elevation) * Math.cos(azimuth)))
            .add(place(0, longitude + 90, Math.cos(elevation) * Math.sin(azimuth)));
          expect(pointed.distanceTo(sight)).toBeLessThan(1e-5);
        }
  });

  test("are straight up under the satellite, and on the horizon at 81.3° of latitude", () => {
    expect(lookAngles(0, 180, -180)).toEqual({ trueAzimuthDeg: 0, elevationDeg: expect.closeTo(90, 9) });
    expect(lookAngles(81.3, 10, 10)).toEqual({ trueAzimuthDeg: 180, elevationDeg: expect.closeTo(0, 1) });
  });
});

test("aiming leaves alone a dish that cannot reach the satellite", () => {
  const site = siteOf({ antennas: [dish({ minElevationDeg: -10 }), dish({ id: "b", minElevationDeg: 10 })] });
  const aimed = (elevationDeg) =>
    aimDishes(site, { trueAzimuthDeg: 20, elevationDeg }, 50).antennas.map(({ pointing }) => pointing);
  expect(aimed(9.97)).toEqual([{ azimuthDeg: 330, elevationDeg: 10 }, undefined]);
  expect(aimed(-1)).toEqual([undefined, undefined]);
});

describe("lost headings", () => {
  const look = { trueAzimuthDeg: 180, elevationDeg: 20 };
  const skiesOf = (site) => site.antennas.map((antenna) => skyOf(site, antenna));

  test("follow from heading = azimuth − bearing, and a pair loses only what both lose", () => {
    const [a, b] = skiesOf(
      siteOf({
        antennas: [
          dish({ noTransmitZones: [{ startDeg: 150, stopDeg: 200, maxElevationDeg: 30 }] }),
          dish({ id: "b", position: [0, 9, 2.5], noTransmitZones: [{ startDeg: 60, stopDeg: 160 }] }),
        ],
      }),
    );
    expect(headingsLostBy("muted", a, look)).toEqual([{ startDeg: 340, stopDeg: 30 }]);
    expect(headingsLost([a, b], look)).toEqual([{ startDeg: 20, stopDeg: 30 }]);
    expect(headingsLost([a], { ...look, elevationDeg: 31 })).toEqual([]);
    expect(headingsLost([a, b], { ...look, elevationDeg: 4 })).toEqual([{ startDeg: 0, stopDeg: 360 }]);
  });

  test("a mast to starboard hides a southern satellite when heading east", () => {
    const [sky] = skiesOf(
      siteOf({ structures: [{ id: "mast", outline: rectangle(-1, -6, 1, -5), bottomZ: 0, topZ: 20 }] }),
    );
    expect([90, 270].map((heading) => linkOn(sky, look, heading))).toEqual(["blocked", "clear"]);
  });
});

describe("typed positions", () => {
  test.each([
    ["59.5 N", "latitude", 59.5],
    ["s 33 54", "latitude", -33.9],
    ["−33,9", "latitude", -33.9],
    ["59°30′36″N", "latitude", 59.51],
    ["59-30.6N", "latitude", 59.51],
    ["5°20' E", "longitude", 5.33333],
    ["005° 19.8’ west", "longitude", -5.33],
    ["-0°30'", "longitude", -0.5],
    ["0.8° W", "longitude", -0.8],
    ["359.2E", "longitude", -0.8],
  ])("%s", (typed, axis, deg) => expect(parseCoordinate(typed, axis)).toBeCloseTo(deg, 4));

  test.each([
    ["5 E", "latitude", /not a latitude/],
    ["91", "latitude", /more than 90°/],
    ["5930 N", "latitude", /more than 90°/],
    ["-5 W", "longitude", /sign and a letter/],
    ["5°60' E", "longitude", /60 or more/],
    ["5.5°20'", "longitude", /fraction/],
    ["N 59 S", "latitude", /not a latitude/],
    ["59.5, 5.3", "latitude", /not a latitude/],
    ["Thor 7", "longitude", /not a longitude/],
  ])("%s is refused", (typed, axis, reason) => expect(() => parseCoordinate(typed, axis)).toThrow(reason));
});
