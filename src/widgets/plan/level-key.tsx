import { useId } from "react";
import { ZONE_RULES } from "../../marking/describe.ts";
import type { Level } from "../../training/levels.ts";
import { ACCESS_NAMES } from "../../exposure/describe.ts";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import { TIERS } from "../../rf/limits.ts";
import { Access } from "../../site/vessel.ts";
import { Hatch } from "./level-plan.tsx";

/** The key to plans of these levels. Without `rules` it names each zone's limit and not who may enter. */
export function LevelKey({ levels, rules }: { levels: Level[]; rules: boolean }) {
  const id = useId();
  const tiers = TIERS.filter((tier) => levels.some(({ zones }) => zones.some((zone) => zone.tier === tier)));
  const accesses = Access.options.filter((access) =>
    levels.some(({ decks }) => decks.some((deck) => deck.access === access)),
  );
  return (
    <ul className="level-key">
      {tiers.map((tier) => (
        <li key={tier}>
          <svg viewBox="0 0 22 14" aria-hidden="true">
            <Hatch id={id + tier} tier={tier} pitch={6} />
            <rect width={22} height={14} fill={`url(#${id}${tier})`} />
          </svg>
          {rules ? `Zone: ${ZONE_RULES[tier]}` : `Zone ${HAZARD_LOOKS[tier].label.toLowerCase()}`}
        </li>
      ))}
      {accesses.map((access) => (
        <li key={access}>
          <svg viewBox="0 0 22 14" aria-hidden="true">
            <rect width={22} height={14} className={`level-deck level-${access}`} />
          </svg>
          Deck: {ACCESS_NAMES[access]}
        </li>
      ))}
      <li>
        <svg viewBox="0 0 22 14" aria-hidden="true">
          <circle className="level-antenna" cx={11} cy={7} r={4.5} />
        </svg>
        Antenna, at any height
      </li>
    </ul>
  );
}
