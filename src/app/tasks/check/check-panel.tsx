import { lazy, Suspense } from "react";
import { useResult } from "../../shared/state/results.ts";
import { useSiteStore } from "../../shared/state/site-store.ts";
import { useNewReading } from "../../shared/marks/new-reading.ts";
import { Section } from "../../shared/ui/section.tsx";
import { Assumptions, MotionFields } from "../../shared/verdict/assumptions.tsx";
import { ConditionList } from "./condition-list.tsx";
import { DeckList } from "./deck-list.tsx";
import { FindingList } from "./finding-list.tsx";
import { GivenAnswers } from "./given-answers.tsx";
import { NotCheckedList } from "./not-checked-list.tsx";
import { PlaceForm } from "./place-form.tsx";
import "./check.css";

const SurveyReadings = lazy(() => import("./survey/survey-readings.tsx"));

export default function CheckPanel() {
  const { assessment, assessed, status } = useResult();
  const newReading = useNewReading();
  const surveyed = useSiteStore(({ site }) => !!site.readings?.length);
  return (
    <>
      <h2>Check the decks</h2>
      <MotionFields />
      <p className="hint">
        Enter the most that this ship rolls and pitches: they tip the beams towards the decks.
      </p>
      {assessment?.asFitted && (
        <p className="callout warning">
          The picture and the decks below count the planned work as done. The findings say what is wrong until
          then, and Signs shows today&apos;s zones.
        </p>
      )}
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
        {assessment && assessed && (
          <DeckList decks={assessment.decks} site={assessed} stale={status === "stale"} />
        )}
      </Section>
      <Section title="Read a place by its coordinates" folded>
        <PlaceForm />
      </Section>
    </>
  );
}
