import { Trash2 } from "lucide-react";
import { lazy, Suspense } from "react";
import { creditsOf } from "../../../exposure/credits.ts";
import { isDish, type Antenna } from "../../../site/antenna.ts";
import { removeAntenna } from "../../../site/edits.ts";
import { SwitchedAtField } from "../../shared/marks/switched-at-field.tsx";
import { notifyError } from "../../shared/state/notices.ts";
import { useResult } from "../../shared/state/results.ts";
import { edit, useSiteStore } from "../../shared/state/site-store.ts";
import { DialogButton } from "../../shared/ui/dialog-button.tsx";
import { Section } from "../../shared/ui/section.tsx";
import { TextField } from "../../shared/ui/text-field.tsx";
import { Aim } from "./aim.tsx";
import { change } from "../../shared/state/change-antenna.ts";

import { Figures } from "./figures.tsx";

import { GuessWarning } from "../../shared/verdict/guess-warnings.tsx";

import { Position } from "./position.tsx";

const ApplyTypeDialog = lazy(() => import("./apply-type-dialog.tsx"));
const AddBandDialog = lazy(() => import("./add-band-dialog.tsx"));
const DensityPlot = lazy(() => import("./density-plot.tsx"));
const FilingTableView = lazy(() => import("./filing-table-view.tsx"));
const NoTransmitZones = lazy(() => import("./no-transmit-zones.tsx"));
const OtherSource = lazy(() => import("./other-source.tsx"));
const PlannedNote = lazy(() => import("./planned-note.tsx"));
const SaveTypeDialog = lazy(() => import("./save-type-dialog.tsx"));
const SideSection = lazy(() => import("./side-section.tsx"));

function Warnings({ antenna }: { antenna: Antenna }) {
  // Guesses and queries are shown beside their fields.
  const queries = creditsOf(antenna).flatMap(({ query }) => query?.text ?? []);
  const findings = useResult().assessment?.findings.filter(
    ({ antennaId, code, message }) =>
      antennaId === antenna.id &&
      code !== "guessed" &&
      code !== "unlikely-height" &&
      !queries.some((text) => message.includes(text)),
  );
  return findings?.map(({ message }) => (
    <p key={message} className="callout warning">
      {message}
    </p>
  ));
}

export function AntennaEditor({ antenna, placing }: { antenna: Antenna; placing: boolean }) {
  const dish = isDish(antenna) && antenna;
  // Aiming changes no verdict, so it gives way to the fields that a new dish needs.
  const isNew = !!antenna.guessed?.length;
  const anyPlanned = useSiteStore(({ site }) => !!site.planned);
  return (
    <>
      <Suspense>{anyPlanned && <PlannedNote antennaId={antenna.id} />}</Suspense>
      {placing ? (
        <output className="callout warning">
          <strong>Now click the ship where it stands.</strong> Or type its position below.
        </output>
      ) : (
        <GuessWarning antenna={antenna} />
      )}
      {dish && (
        <Section title="Aim" folded={isNew}>
          <Aim dish={dish} />
          <Section title="Side view" folded>
            <SideSection dish={dish} />
          </Section>
        </Section>
      )}
      <Section title="Position">
        <Position antenna={antenna} />
      </Section>
      <Section title="Name and figures">
        <TextField
          label="Name"
          value={antenna.name ?? ""}
          placeholder={antenna.id}
          onCommit={(name) => change(antenna, { name: name || undefined })}
        />
        <Figures antenna={antenna} />
        <Warnings antenna={antenna} />
        <SwitchedAtField antenna={antenna} />
        {dish && (
          <div className="row">
            <DialogButton dialog={(onClose) => <ApplyTypeDialog dish={dish} onClose={onClose} />}>
              Apply a type
            </DialogButton>
            <DialogButton dialog={(onClose) => <SaveTypeDialog dish={dish} onClose={onClose} />}>
              Save as a type
            </DialogButton>
            <DialogButton dialog={(onClose) => <AddBandDialog dish={dish} onClose={onClose} />}>
              Add a band
            </DialogButton>
          </div>
        )}
      </Section>
      {dish && (
        <>
          <Section
            title={`No-transmit zones (${dish.noTransmitZones.length})`}
            folded={dish.noTransmitZones.length === 0}
          >
            <NoTransmitZones dish={dish} />
          </Section>
          <Section title="Along the beam" folded>
            <DensityPlot dish={dish} />
            <FilingTableView dish={dish} />
          </Section>
        </>
      )}
      {!dish && (
        <Suspense>
          <OtherSource antenna={antenna} />
        </Suspense>
      )}
      <button
        type="button"
        onClick={() =>
          notifyError(
            "The antenna was not removed",
            edit((site) => removeAntenna(site, antenna.id)),
          )
        }
      >
        <Trash2 /> Remove this antenna
      </button>
    </>
  );
}
