import { useMemo } from "react";
import { describeArcs } from "../../../../exposure/arcs.ts";
import type { DishSky } from "../../../../sky/dish-sky.ts";
import type { LookAngles } from "../../../../sky/look-angles.ts";
import { formatSkyLeft, shareLeft } from "../../../../sky/sky-left.ts";
import { listed } from "../../../../exposure/describe.ts";
import { roundUp } from "../../../../rf/units.ts";
import type { NoTransmitZone } from "../../../../site/antenna.ts";
import { Headings } from "./headings.tsx";
import { SkyChart } from "./sky-chart.tsx";
import { SkyPatterns } from "./sky-key.tsx";
import { TableHead } from "../../../shared/ui/table.tsx";

const describeZone = (zone: NoTransmitZone): string =>
  `${describeArcs([zone])}, ${zone.maxElevationDeg < 90 ? `below ${zone.maxElevationDeg}°` : "at every elevation"}`;
const formatLoss = (share: number): string => `${roundUp(Math.max(0, share * 100 - 1e-6), 1).toFixed(1)} %`;
const blockedShare = (sky: DishSky): number => sky.obstacles.reduce((sum, { share }) => sum + share, 0);

function Obstacles({ sky }: { sky: DishSky }) {
  return (
    <>
      {sky.obstacles.length === 0 ? (
        <p>Nothing drawn on this ship is in the way.</p>
      ) : (
        <table>
          <TableHead columns={["In the way", "Relative bearings", "Up to", "Sky hidden"]} />
          <tbody>
            {sky.obstacles.map(({ owner, name, arcs, topDeg, share }, i) => (
              <tr key={owner}>
                <th scope="row">
                  <span className="sky-number">{i + 1}</span> {name}
                </th>
                <td>{describeArcs(arcs)}</td>
                <td>{Math.ceil(topDeg)}°</td>
                <td>{share > 0 ? formatLoss(share) : "Only in roll or pitch"}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {sky.zones.length > 0 && (
        <p className="hint">No-transmit zones: {sky.zones.map(describeZone).join("; ")}.</p>
      )}
    </>
  );
}

function Shares({ skies }: { skies: DishSky[] }) {
  return (
    <table>
      <TableHead columns={["Each alone", "Blocked", "Muted besides", "Sky left"]} />
      <tbody>
        {skies.map((sky) => (
          <tr key={sky.id}>
            <th scope="row">{sky.name}</th>
            <td>{formatLoss(blockedShare(sky))}</td>
            <td>{formatLoss(1 - sky.left - blockedShare(sky))}</td>
            <td>{formatSkyLeft(sky.left)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface Props {
  all: DishSky[];
  /** The dish, or dishes working together, to chart. */
  shown: DishSky[];
  look: LookAngles | undefined;
  headingDeg: number | undefined;
}

/** The chart with its figures, and the headings on which the satellite is lost. */
export function SkySheet({ all, shown, look, headingDeg }: Props) {
  const left = useMemo(() => shareLeft(shown), [shown]);
  const several = shown.length > 1;
  const team = several ? shown : all;
  const together = team.length === 2 ? "Both together" : `All ${team.length} together`;
  return (
    <>
      <SkyPatterns />
      <h2>
        {shown.length > 2 ? together : listed(shown.map(({ name }) => name))}: {formatSkyLeft(left)} of the
        sky left
      </h2>
      <SkyChart skies={shown} look={look} headingDeg={headingDeg} />
      {several ? <Shares skies={shown} /> : <Obstacles sky={shown[0]!} />}
      {look && <Headings skies={team} together={together} look={look} headingDeg={headingDeg} />}
      <p className="hint">
        Sky left is the share above the minimum elevation that is neither blocked nor muted, with the ship
        level. A pointing is blocked if anything touches a beam as wide as the dish. Roll and pitch move the
        edges.
      </p>
    </>
  );
}
