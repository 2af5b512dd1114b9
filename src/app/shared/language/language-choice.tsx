import { lazy } from "react";
import { ENGLISH_TAG, isBuiltIn } from "../../../language/languages.ts";
import { correctedInEnglishOnly, shipLanguage } from "../../../site/wording-edits.ts";
import { languagesOf } from "../../../site/wording.ts";
import { counted } from "../../../exposure/describe.ts";
import { edit, useSite } from "../state/site-store.ts";
import { Alert } from "../ui/alert.tsx";
import { Select } from "../ui/choices.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { useWording } from "./use-wording.ts";

const SentencesDialog = lazy(() => import("./sentences-dialog.tsx"));

/** The language that stands beside English on all that the crew read. It is kept with the ship. */
export function LanguageChoice() {
  const site = useSite();
  const { fault } = useWording();
  const tag = site.crewLanguage ?? ENGLISH_TAG;
  const unchecked = isBuiltIn(tag) && !shipLanguage(site, tag).checkedBy;
  const differing = correctedInEnglishOnly(site, tag).length;
  return (
    <>
      <Select
        label="Crew language"
        value={tag}
        options={[
          [ENGLISH_TAG, "English only"],
          ...languagesOf(site).map(([each, name]) => [each, `English and ${name}`] as const),
        ]}
        onChange={(chosen) =>
          edit((before) => ({ ...before, crewLanguage: chosen === ENGLISH_TAG ? undefined : chosen }))
        }
      />
      <div className="hint">
        {unchecked && "A machine made this translation. Ask someone on board to check it. "}
        {differing > 0 &&
          isBuiltIn(tag) &&
          `${counted(differing, "changed sentence is", "changed sentences are")} shown in English only. `}
        <DialogButton className="link" dialog={(onClose) => <SentencesDialog onClose={onClose} />}>
          Check or change the sentences
        </DialogButton>
      </div>
      <Alert>{fault}</Alert>
    </>
  );
}
