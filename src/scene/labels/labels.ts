import type { DeckResult } from "../../exposure/assessment.ts";
import { breachesOf } from "../../exposure/check-deck.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { transmits } from "../../site/roles.ts";
import type { ViewProps } from "../view-props.ts";
import { detailLabels, nameLabel } from "./antenna-labels.ts";
import { LOOKS, type Label } from "./label.ts";
import { clearanceLabels, rulerLabels, worstCaseLabels } from "./measure-labels.ts";
import { placeLabels } from "./place-labels.ts";

/** Up to this many antennas, every one is named. */
const FEW_ANTENNAS = 6;
/** More would hide the ship. The zones are still drawn, and the verdict lists every deck. */
const MOST_PLACES = 3;
const MOST_CLEARANCES = 3;
/** What can be read at a glance. */
const MOST_LABELS = 7;

/** Every label, the most important first: those at the end are left out when there is no room. */
export function labelsOf(view: ViewProps, decks: DeckResult[], bow: Vec3): Label[] {
  const { site, layers, selectedAntennaId, focus, worstCase } = view;
  const hasCompass = focus && view.projection !== "profile";
  const bowLabel: Label[] = hasCompass
    ? []
    : [{ key: "bow", text: "Bow", look: LOOKS.note, anchors: [bow], minor: true }];
  const ruler = rulerLabels(view);
  if (!layers.labels) return [...ruler, ...bowLabel];
  const selected = site.antennas.find(({ id }) => id === selectedAntennaId);
  const causeIds = new Set(decks.flatMap(breachesOf).map(({ antennaIds }) => antennaIds[0]));
  const names = site.antennas
    .filter((antenna) => antenna !== selected)
    .map((antenna) => {
      const label = nameLabel(antenna, false, view);
      return {
        ...label,
        optional:
          !transmits(antenna) ||
          (site.antennas.length > FEW_ANTENNAS && !label.detail && !causeIds.has(antenna.id)),
      };
    });
  const own = selected ? [nameLabel(selected, true, view)] : [];
  const details = selected ? detailLabels(selected, view) : [];
  const { findings, allowed, radios } = placeLabels(view, decks);
  const mainPlaces = [...findings, ...allowed].slice(0, Math.max(Math.min(findings.length, MOST_PLACES), 1));
  const needed = names.filter(({ optional }) => !optional);
  const spare = names.filter(({ optional }) => optional);
  if (!focus) return [...own, ...mainPlaces, ...needed, ...details, ...bowLabel, ...spare];

  const clearances = clearanceLabels(view);
  const cause = worstCaseLabels(view);
  const distances = worstCase ? [] : details.filter(({ minor }) => !minor);
  const alwaysShown =
    focus === "antenna"
      ? [...own, ...details]
      : [...mainPlaces, ...own, ...(worstCase ? cause : clearances.slice(0, 1)), ...radios.slice(0, 1)];
  const more =
    focus === "antenna"
      ? []
      : [...clearances.slice(0, MOST_CLEARANCES), ...findings, ...allowed, ...distances, ...needed]
          .filter((label) => !alwaysShown.includes(label))
          .slice(0, Math.max(0, MOST_LABELS - alwaysShown.length));
  const rest = [...findings, ...allowed, ...radios, ...names, ...clearances, ...details].filter(
    (label) => !alwaysShown.includes(label) && !more.includes(label),
  );
  return [
    ...ruler,
    ...alwaysShown,
    ...bowLabel,
    ...more.map((label) => ({ ...label, wideOnly: true })),
    ...rest.map((label) => ({ ...label, optional: false, onHover: true })),
  ];
}
