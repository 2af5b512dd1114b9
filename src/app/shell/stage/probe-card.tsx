import { X } from "lucide-react";
import { useMemo } from "react";
import { describePath } from "../../../drawing/steel-words.ts";
import { DOUBT_INK } from "../../../drawing/inks.ts";
import { antennaNames, listed } from "../../../exposure/describe.ts";
import { highestReadingNear } from "../../../exposure/reading-near.ts";
import { NOISE_MWCM2 } from "../../../site/reading.ts";
import { reflectionsAt } from "../../../exposure/reflections.ts";
import { HAZARD_LOOKS, stateOf } from "../../../exposure/hazard-state.ts";
import { meterFor, stayTime, type Share } from "../../../exposure/probe.ts";
import { formatDensity, formatLength, formatPercent } from "../../../rf/units.ts";
import { describePlace } from "../../../site/frames.ts";
import { antennasOfBoth, asFitted, layoutsOf } from "../../../site/planned.ts";
import { headLevelOf } from "../../../site/places.ts";
import { PickSeveral, PlaceAnswers } from "../../shared/verdict/place-answers.tsx";
import { useResult } from "../../shared/state/results.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { setView, useView } from "../../shared/state/view-store.ts";
import { beginReading } from "../../shared/marks/new-reading.ts";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { describeDip } from "../../../beam/dip.ts";
import { DeckLine } from "./deck-line.tsx";
import { decksAt, doubtAt } from "./place-at.ts";
import { TableHead } from "../../shared/ui/table.tsx";

const REFLECTED = { label: "In doubt: a reflection reaches here", colour: DOUBT_INK, ink: DOUBT_INK };

const MEASURED = { ...REFLECTED, label: "The meter read more than is predicted" };

function describeAim({ pointing, counted }: Share): string {
  if (!counted) return "not added: another in its transmit group gives more";
  if (!pointing) return "";
  return `bearing ${Math.round(pointing.azimuthDeg) % 360}°, ${describeDip(pointing.elevationDeg)}`;
}

function describeStay(stay: ReturnType<typeof stayTime>): string {
  if (!stay) return "A trained worker has no time limit here.";
  const { seconds, periodMinutes } = stay;
  const time = `${Math.floor(seconds / 60)} min ${seconds % 60} s in any ${periodMinutes} minutes`;
  return seconds < 60
    ? `Averaging would allow a trained worker only ${time}. Treat that as no entry.`
    : `A trained worker may stay ${time}, with no other exposure.`;
}

/** The exposure of a person standing where the user clicked. */
export default function ProbeCard() {
  const site = useSite();
  const { probe, mode, units } = useView();
  const { assessment } = useResult();
  const here = useMemo(() => {
    if (!probe) return undefined;
    const decks = decksAt(site.vessel, probe);
    const heights = decks.map((deck) => headLevelOf(deck, site.personHeightM) - deck.z);
    const personHeightM = Math.max(site.personHeightM, ...heights);
    const layouts = layoutsOf(site);
    const results = layouts.map((layout) => meterFor({ ...layout, personHeightM }, mode).standingAt(probe));
    const result = results.reduce((a, b) => (b.generalRatio > a.generalRatio ? b : a));
    const [reflection] =
      result.generalRatio > 1
        ? []
        : layouts.flatMap((layout) => reflectionsAt(layout, mode, probe, personHeightM));
    return { decks, results, result, reflection };
  }, [site, mode, probe]);
  if (!probe || !here) return null;
  const { decks, result, reflection } = here;
  const [planned, fitted] = here.results;
  const doubt = decks.length === 0 ? doubtAt(assessment, probe) : undefined;
  const near = highestReadingNear(site, probe);
  const higher = near && near.mWcm2 > Math.max(result.mWcm2, NOISE_MWCM2) ? near : undefined;
  const look =
    higher && result.occupationalRatio <= 1
      ? MEASURED
      : reflection
        ? REFLECTED
        : HAZARD_LOOKS[stateOf({ general: result.generalRatio, occupational: result.occupationalRatio })];
  const antennas = antennasOfBoth(site);
  const silent = antennas.length === 0;
  const stay = stayTime(result, result === fitted ? asFitted(site) : site);
  return (
    <section
      className="probe card stack"
      aria-label="Exposure here"
      data-covers-view
      style={{ borderTopColor: look.colour }}
    >
      <div className="row">
        <h2 className="grow" style={{ color: look.ink }}>
          {silent ? "No antennas to assess" : look.label}
        </h2>
        <IconButton icon={X} label="Close" onClick={() => setView({ probe: undefined })} />
      </div>
      <p hidden={silent}>
        <strong>{formatDensity(result.mWcm2, units)}</strong>: {formatPercent(result.generalRatio)} of the
        public limit and {formatPercent(result.occupationalRatio)} of the worker limit
        {site.marginDb > 0 && `, with the ${site.marginDb} dB margin`}.
      </p>
      {planned && fitted && (
        <p className="callout">
          Work is planned, so the higher figure is shown. As fitted: {formatPercent(fitted.generalRatio)} of
          the public limit. As planned: {formatPercent(planned.generalRatio)}.
        </p>
      )}
      {higher && (
        <p className="callout doubt">
          That is the prediction. The meter read {formatDensity(higher.mWcm2, units)} near here. Trust the
          meter.
        </p>
      )}
      {reflection && (
        <p className="callout doubt">
          That leaves out a reflection. The beam of {antennaNames([reflection.antennaId], site)} can bounce
          off {listed([...new Set(reflection.off.map(({ name }) => name))])} and give{" "}
          {formatPercent(reflection.ratio)} of the public limit here.
        </p>
      )}
      {decks.map((deck) => (
        <DeckLine key={deck.id} deck={deck} probe={probe} />
      ))}
      {doubt && (
        <div className="callout doubt">
          {doubt.name}. Can anyone be here?
          <PlaceAnswers key={doubt.id} places={[doubt]} naming />
          <PickSeveral first={doubt} />
        </div>
      )}
      <p className="hint">
        {decks.length > 0
          ? `Worst ${formatLength(result.at[2] - probe[2], units)} above the deck.`
          : `Worst at level ${formatLength(result.at[2], units)}.`}
        <br />
        Place: {describePlace(site, probe, units)}.
      </p>
      {!silent && !reflection && !higher && <p>{describeStay(stay)}</p>}
      <button onClick={() => beginReading([probe[0], probe[1], result.at[2]])}>Record a reading here</button>
      <table hidden={silent}>
        <TableHead columns={["Antenna, and the aim that causes it", "Of public limit"]} figuresFrom={1} />
        <tbody>
          {result.shares.map((share) => (
            <tr key={share.antennaId}>
              <th>
                {antennaNames([share.antennaId], { ...site, antennas })}
                <p className="hint">{[describePath(share), describeAim(share)].filter(Boolean).join("; ")}</p>
              </th>
              <td className="figure">{formatPercent(share.generalRatio)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
