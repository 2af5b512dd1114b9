import { lazy, Suspense } from "react";
import type { DeckResult } from "../../../exposure/assessment.ts";
import { counted, describeExposure, describePeak, describeStanding } from "../../../exposure/describe.ts";
import { describeAccess } from "../../../marking/describe.ts";

import type { Site } from "../../../site/site.ts";
import { lookAtDeck } from "../../shared/stage/look-at.ts";
import { useResult } from "../../shared/state/results.ts";
import { useSiteStore } from "../../shared/state/site-store.ts";
import { setView, useUnits } from "../../shared/state/view-store.ts";
import { useNewReading } from "../../shared/marks/new-reading.ts";
import { Section } from "../../shared/ui/section.tsx";
import { Assumptions, MotionFields } from "../../shared/verdict/assumptions.tsx";
import { ConditionList } from "./condition-list.tsx";
import { FindingList } from "./finding-list.tsx";
import { GivenAnswers } from "./given-answers.tsx";
import { NotCheckedList } from "./not-checked-list.tsx";
import { PlaceForm } from "./place-form.tsx";
import "./check.css";

const SurveyReadings = lazy(() => import("./survey/survey-readings.tsx"));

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

export default function CheckPanel() {
  const { assessment, assessed, status } = useResult();
  const newReading = useNewReading();
  const surveyed = useSiteStore(({ site }) => !!site.readings?.length);
  const worstFirst = (a: DeckResult, b: DeckResult) =>
    Number(a.compliant) - Number(b.compliant) || b.maxGeneralRatio - a.maxGeneralRatio;
  return (
    <>
      <h2>Check the decks</h2>
      <MotionFields />
      <p className="hint">
        Enter the most that this ship rolls and pitches: they tip the beams towards the decks.
      </p>
      {assessment && assessed && (
        <>
          <FindingList assessment={assessment} site={assessed} />
          <ConditionList assessment={assessment} site={assessed} />
          <NotCheckedList assessment={assessment} site={assessed} />
        </>
      )}
      <GivenAnswers />
      <Section title="What else the check assumes" folded>
        <Assumptions />
      </Section>
      <Section key={newReading.begun} title="Survey readings" folded={!surveyed && !newReading.at}>
        <Suspense>
          <SurveyReadings />
        </Suspense>
      </Section>
      <Section title="Decks, worst first">
        <p className="hint">Choose a deck to see its worst place, or click any deck in the picture.</p>
        <ul className="list">
          {assessed &&
            assessment?.decks
              .toSorted(worstFirst)
              .map((deck) => (
                <DeckRow key={deck.id} deck={deck} site={assessed} stale={status === "stale"} />
              ))}
        </ul>
      </Section>
      <Section title="Read a place by its coordinates" folded>
        <PlaceForm />
      </Section>
    </>
  );
}
