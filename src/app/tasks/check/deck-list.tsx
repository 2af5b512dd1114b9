import type { DeckResult } from "../../../exposure/assessment.ts";
import { counted, describeExposure, describePeak, describeStanding } from "../../../exposure/describe.ts";
import { describeAccess } from "../../../marking/describe.ts";
import type { Site } from "../../../site/site.ts";
import { lookAtDeck } from "../../shared/stage/look-at.ts";
import { setView, useUnits } from "../../shared/state/view-store.ts";
import { Section } from "../../shared/ui/section.tsx";

function DeckRow({ deck, site, stale }: { deck: DeckResult; site: Site; stale: boolean }) {
  const units = useUnits();
  const standing = stale ? "Checking…" : describeStanding(deck, site);
  const exposure = describeExposure(deck, site, units);
  const peak = describePeak(deck);
  return (
    <li>
      <button
        className="item"
        onClick={() => {
          lookAtDeck(deck);
          setView({ probe: deck.worstAt ? [deck.worstAt[0], deck.worstAt[1], deck.z] : undefined });
        }}
      >
        <span className="row">
          <strong className="grow">{deck.name}</strong>
          <span className={standing === "Complies" ? "good" : standing === "Over limit" ? "bad" : "hint"}>
            {standing}
          </span>
        </span>
        {deck.zones.length > 0 && <span>{exposure}</span>}
        <span className="hint">
          {describeAccess(deck, (count) => counted(count, "restriction zone"))}.
          {peak && ` Peak where people may be: ${peak}.`}
        </span>
      </button>
    </li>
  );
}

const worstFirst = (a: DeckResult, b: DeckResult) =>
  Number(a.compliant) - Number(b.compliant) || b.maxGeneralRatio - a.maxGeneralRatio;

/** Only the decks that comply are folded. One that is closed, in doubt or not assessed stays in view. */
export function DeckList({ decks, site, stale }: { decks: DeckResult[]; site: Site; stale: boolean }) {
  const sorted = decks.toSorted(worstFirst);
  const complying = sorted.filter((deck) => describeStanding(deck, site) === "Complies");
  const others = sorted.filter((deck) => !complying.includes(deck));
  const list = (listed: DeckResult[]) => (
    <ul className="list">
      {listed.map((deck) => (
        <DeckRow key={deck.id} deck={deck} site={site} stale={stale} />
      ))}
    </ul>
  );
  const count = counted(complying.length, "deck");
  const title = stale ? `Checking ${count}…` : `${count} ${complying.length === 1 ? "complies" : "comply"}`;
  return (
    <>
      {others.length > 0 && list(others)}
      {complying.length > 0 && (
        <div className="complying-decks">
          <Section title={title} folded>
            {list(complying)}
          </Section>
        </div>
      )}
    </>
  );
}
