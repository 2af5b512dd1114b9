import { Check } from "lucide-react";
import {
  describeSuggestion,
  SUGGESTIONS_HEADING,
  SUGGESTIONS_NOTE,
} from "../../../fixes/describe-suggestion.ts";
import { acceptSuggestion, type Suggestion } from "../../../fixes/suggest.ts";
import type { Site } from "../../../site/site.ts";
import { setView, useUnits } from "../../shared/state/view-store.ts";
import { apply } from "./applied.tsx";

function Item({ suggestion, site }: { suggestion: Suggestion; site: Site }) {
  const { sort, text, effect, accept } = describeSuggestion(suggestion, site, useUnits());
  const record = (
    <>
      <h3>Accepted</h3>
      <p>{suggestion.kind === "nobody" ? `Nobody goes to “${suggestion.place.name}”.` : text}</p>
    </>
  );
  return (
    <li className="stack" aria-label={text}>
      <h4>{sort}</h4>
      <p>{text}</p>
      <p className="hint">{effect}</p>
      {suggestion.kind === "look-up" ? (
        <button
          onClick={() => setView({ task: "antennas", selectedAntennaId: suggestion.lookUp.antennaIds[0] })}
        >
          Enter it
        </button>
      ) : (
        <button onClick={() => apply((before) => acceptSuggestion(before, suggestion), record)}>
          <Check /> {accept}
        </button>
      )}
    </li>
  );
}

/** The questions, figures and rules that come before the plan. `site` is the one that they were found for. */
export function Suggestions({ suggestions, site }: { suggestions: Suggestion[]; site: Site }) {
  if (suggestions.length === 0) return null;
  return (
    <section className="card stack proposal" aria-label={SUGGESTIONS_HEADING}>
      <h3>{SUGGESTIONS_HEADING}</h3>
      <p className="hint">{SUGGESTIONS_NOTE}</p>
      <ul className="plan-steps">
        {suggestions.map((suggestion) => (
          <Item key={suggestion.id} suggestion={suggestion} site={site} />
        ))}
      </ul>
    </section>
  );
}
