import { useState } from "react";
import type { Assessment, Finding } from "../../../exposure/assessment.ts";
import { counted, describeDeck, describeLookUp } from "../../../exposure/describe.ts";
import { groupFindings, type FindingGroup } from "../../../exposure/group-findings.ts";
import type { Site } from "../../../site/site.ts";
import { lookAtDeck, lookAtDoubt, lookAtFinding } from "../../shared/stage/look-at.ts";
import { change } from "../../shared/state/change-antenna.ts";
import { useResult } from "../../shared/state/results.ts";
import { setView, useUnits } from "../../shared/state/view-store.ts";
import { Section } from "../../shared/ui/section.tsx";
import { PickSeveral, PlaceAnswers } from "../../shared/verdict/place-answers.tsx";
import { PlateAnswers } from "../../shared/verdict/plate-answers.tsx";
import { ReflectedPlaces } from "./reflected-places.tsx";

const MEMBERS_AT_A_TIME = 10;
const CORRECTED_AT_ANTENNA = ["guessed", "unlikely-height", "keep-clear-unknown"];
const REFLECTED = ["beam-strike", "second-bounce"];

function One({ finding }: { finding: Finding }) {
  const { assessment, assessed } = useResult();
  const units = useUnits();
  const { code, at, antennaId, deckId, placeId, lookUp } = finding;
  const openAntenna = (id?: string) => setView({ task: "antennas", selectedAntennaId: id });
  const place = assessment?.placesInDoubt.find(({ id }) => id === placeId);
  const reflection =
    REFLECTED.includes(code) && assessment?.reflections.find((each) => each.antennaId === antennaId);
  const deck = code === "over-limit" ? assessment?.decks.find(({ id }) => id === deckId) : undefined;
  return (
    <div>
      {deck && assessed
        ? `${describeDeck(deck, assessed, units)}. ${lookUp ? describeLookUp(lookUp, assessed, units) : ""}`
        : finding.message}{" "}
      {lookUp && (
        <>
          <button className="link" onClick={() => openAntenna(lookUp.antennaIds[0])}>
            Enter it
          </button>{" "}
        </>
      )}
      {code === "guessed-vessel" && (
        <button className="link" onClick={() => setView({ task: "decks" })}>
          Check the decks
        </button>
      )}
      {CORRECTED_AT_ANTENNA.includes(code) ? (
        <button className="link" onClick={() => openAntenna(antennaId)}>
          Correct it
        </button>
      ) : (
        at && (
          <button
            className="link"
            onClick={() => (deck ? lookAtDeck(deck) : place ? lookAtDoubt(place) : lookAtFinding(finding))}
          >
            Show
          </button>
        )
      )}
      {place && <PlaceAnswers places={[place]} />}
      {reflection && assessed && <ReflectedPlaces site={assessed} reflection={reflection} />}
      {code === "keep-away" && (
        <div className="answers">
          <button onClick={() => change({ id: antennaId! }, { clearFirst: true })}>Take this rule</button>
        </div>
      )}
      {code === "behind-unmarked" && <PlateAnswers plate={finding} />}
    </div>
  );
}

/** Of like findings only the summary shows at first, and the worst place if they are questions. */
function Group({ group: { code, severity, message, members } }: { group: FindingGroup }) {
  const [wanted, setWanted] = useState(
    members[0]!.placeId !== undefined || code === "behind-unmarked" ? 1 : 0,
  );
  const shown = members.length === 1 ? members : members.slice(0, wanted);
  const more = Math.min(MEMBERS_AT_A_TIME, members.length - shown.length);
  const look = severity === "warning" ? "warning" : code === "over-limit" ? "error" : "doubt";
  return (
    <li className={`callout finding ${look}`}>
      {members.length > 1 && <p>{message}</p>}
      {shown.map((finding, i) => (
        <One key={finding.placeId ?? i} finding={finding} />
      ))}
      {more > 0 && (
        <button className="link" onClick={() => setWanted(wanted + more)}>
          {shown.length === 0 && more === members.length ? "List each" : `List ${more} more`}
        </button>
      )}
    </li>
  );
}

export function FindingList({ assessment, site }: { assessment: Assessment; site: Site }) {
  const groups = groupFindings(assessment.findings, site);
  if (groups.length === 0) return null;
  return (
    <Section title={counted(groups.length, "finding")}>
      <PickSeveral />
      <ul className="list" aria-label="Findings">
        {groups.map((group, i) => (
          <Group
            key={`${group.code} ${i - groups.findIndex(({ code }) => code === group.code)}`}
            group={group}
          />
        ))}
      </ul>
    </Section>
  );
}
