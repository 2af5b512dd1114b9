import { acceptRestrictions, releaseRestriction } from "../../../marking/accept-restriction.ts";
import {
  barrierLength,
  describeStatus,
  isProposed,
  ZONE_RULES,
  signName,
} from "../../../marking/describe.ts";
import type { RestrictionZone } from "../../../marking/restriction-zones.ts";
import { counted } from "../../../exposure/describe.ts";
import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import { boundsOf, ringsOf } from "../../../geometry/polygon.ts";
import { formatArea, formatLength, formatSafeDistance } from "../../../rf/units.ts";
import { PinIcon } from "../../../widgets/marking/glyph.tsx";
import { zoneKey } from "../../../widgets/marking/pins.ts";
import { formatFrame } from "../../../site/frames.ts";
import { planChanges } from "../../../site/plan-edits.ts";
import { nameOf, type Site } from "../../../site/site.ts";
import { lookAt } from "../../shared/stage/look-at.ts";
import { notify, notifyError } from "../../shared/state/notices.ts";
import { currentSite, edit, useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { sameExposure } from "./use-marking-plan.ts";
import { TableHead } from "../../shared/ui/table.tsx";

const STATUS_CLASSES = { needed: undefined, accepted: "good", covered: "hint" };

const reveal = (table: HTMLElement | null) => table?.parentElement?.scrollIntoView({ block: "nearest" });

function Corners({ zone }: { zone: RestrictionZone }) {
  const units = useUnits();
  const { frames } = useSite();
  return (
    <table ref={reveal} aria-label={`Corners of ${zone.label}`}>
      <TableHead columns={["Corner", "Forward, x", "To port, y"]} figuresFrom={1} />
      <tbody>
        {ringsOf([zone]).flatMap((ring, hole) =>
          ring.map(([x, y], i) => (
            <tr key={`${hole} ${i}`}>
              <th>{hole > 0 ? `Gap ${hole}, ${i + 1}` : i + 1}</th>
              <td className="figure">{frames ? formatFrame(frames, x, 10) : formatLength(x, units, 2)}</td>
              <td className="figure">{formatLength(y, units, 2)}</td>
            </tr>
          )),
        )}
      </tbody>
    </table>
  );
}

interface Props {
  zones: RestrictionZone[];
  /** The site that the zones are for. */
  planned: Site;
  selectedKey?: string;
  onSelect(key: string | undefined): void;
}

export function ZoneList({ zones, planned, selectedKey, onSelect }: Props) {
  const units = useUnits();
  const needed = zones.filter(isProposed);
  const deckName = (id: string) => nameOf(planned.vessel.decks.find((deck) => deck.id === id)!);

  function apply(change: (site: Site) => Site, done: string) {
    if (!sameExposure(planned, currentSite())) return;
    const refusal = edit(change);
    notifyError("The decks were not changed", refusal);
    if (!refusal) notify({ kind: "done", text: done });
    onSelect(undefined);
  }
  const accept = (chosen: RestrictionZone[]) =>
    apply(
      (site) => planChanges(site, acceptRestrictions(site, chosen, zones)),
      `${counted(chosen.length, "restriction")} accepted. Once the barriers and signs are up, tick them under Record.`,
    );

  function show(zone: RestrictionZone) {
    if (zoneKey(zone) === selectedKey) return onSelect(undefined);
    const { minX, minY, maxX, maxY } = boundsOf(zone.outline);
    onSelect(zoneKey(zone));
    lookAt(
      [(minX + maxX) / 2, (minY + maxY) / 2, zone.z],
      Math.hypot(maxX - minX, maxY - minY) * 0.6,
      zone.deckId,
    );
  }

  if (zones.length === 0) {
    const assessed = planned.antennas.length > 0 && planned.vessel.decks.length > 0;
    return (
      <p>
        {assessed
          ? "No deck is over a limit, so there is no zone to close off."
          : "Nothing is assessed yet. Add decks and antennas first."}
      </p>
    );
  }
  return (
    <>
      <p className="hint">
        Accept a zone only if you will close it off. The verdict then depends on that.
        {zones.some(({ barrierM }) => barrierM > 0) && ` Barrier in all: ${barrierLength(zones, units)}.`}
      </p>
      {needed.length > 1 && (
        <button onClick={() => accept(needed)}>Accept all {needed.length} restrictions</button>
      )}
      <ul className="list" aria-label="Restriction zones">
        {zones
          .toSorted((a, b) => Number(a.status === "covered") - Number(b.status === "covered"))
          .map((zone) => (
            <li key={zone.label} className="zone-row">
              <button
                className="item"
                aria-pressed={zoneKey(zone) === selectedKey}
                onClick={() => show(zone)}
              >
                <strong>
                  <span className="zone-tag">{zone.label}</span> {deckName(zone.deckId)}
                </strong>
                <span>{zone.shuts ? HAZARD_LOOKS[zone.tier].label : ZONE_RULES[zone.tier]}</span>
                <span className="hint zone-sign">
                  <PinIcon kind={zone.level} /> {signName(zone.level)}s
                </span>
                <span className="hint">
                  Marked area {formatArea(zone.areaM2, units)},{" "}
                  {zone.barrierM > 0
                    ? `${formatSafeDistance(zone.barrierM, units)} of barrier`
                    : "no barrier on deck"}
                </span>
                <span className={zone.shuts ? "bad" : STATUS_CLASSES[zone.status]}>
                  {zone.status === "needed" || zone.unneeded ? (
                    <b>{describeStatus(zone)}</b>
                  ) : (
                    describeStatus(zone)
                  )}
                </span>
              </button>
              {isProposed(zone) && (
                <button aria-label={`Accept ${zone.label}`} onClick={() => accept([zone])}>
                  Accept
                </button>
              )}
              {zone.status === "accepted" && (
                <button
                  aria-label={`Reopen ${zone.label}`}
                  onClick={() =>
                    apply(
                      (site) => releaseRestriction(site, zone),
                      `The restriction on ${zone.label} is lifted.`,
                    )
                  }
                >
                  Reopen
                </button>
              )}
              {zoneKey(zone) === selectedKey && <Corners zone={zone} />}
            </li>
          ))}
      </ul>
    </>
  );
}
